#include "libtranslate/encode/rows.h"

#include "libtranslate/base/sums.h"

namespace lp2x::core {
namespace {

void start(Row& row, Weight bound) {
  row.cells.clear();
  row.bound = bound;
}

void add(Row& row, Lit lit, Weight weight) {
  if (lit == kFalse) return;
  if (lit.negative() || lit == kTrue) row.bound -= weight;
  if (lit != kTrue) row.cells.push_back({index(lit.atom()), lit.negative() ? -weight : weight});
}

/// sum + bound * (not condition) >= bound, where an at-most constraint counts the false literals.
void fillLinear(Row& row, const Formula& formula, const Linear& linear) {
  const Span<WeightedLit> terms = formula.sums[linear.sum];
  const bool flip = linear.relation == Relation::AtMost;
  const Weight needed = flip ? totalWeight(terms) - linear.bound : linear.bound;
  start(row, needed);
  for (const WeightedLit term : terms) add(row, term.lit.flippedIf(flip), std::min(term.weight, needed));
  if (linear.condition == kTrue) return;

  add(row, ~linear.condition, needed);
  const Cell condition = row.cells.back();
  const auto twin =
      std::find_if(row.cells.begin(), row.cells.end(), [&](Cell cell) { return cell.column == condition.column; });
  if (twin + 1 == row.cells.end()) return;
  twin->coefficient += condition.coefficient;
  row.cells.pop_back();
}

void forEachFlowRow(const Columns& columns, Row& row, const std::function<void(const Row&)>& visit) {
  const Formula& formula = columns.formula();
  for (const uint32_t flow : columns.flows()) {
    start(row, 0);
    row.cells.push_back({flow, -1});
    add(row, columns.arcOfFlow(flow)->lit, columns.upperBound(flow));
    visit(row);
  }
  const auto flowsAt = FlatLists<uint32_t>::grouped(formula.acyclic.nodeCount, [&](auto emit) {
    for (const uint32_t flow : columns.flows()) {
      emit(columns.arcOfFlow(flow)->from, flow);
      emit(columns.arcOfFlow(flow)->to, flow);
    }
  });
  // What leaves a node is one more than what enters it, if an arc leaves it at all.
  std::vector<WeightedLit> leaving;
  for (const Node node : formula.acyclic.nodes()) {
    if (flowsAt[node].empty()) continue;
    const Weight size = formula.levels[node];
    start(row, 1 - size);
    leaving.clear();
    for (const uint32_t flow : flowsAt[node]) {
      const Arc& arc = *columns.arcOfFlow(flow);
      row.cells.push_back({flow, arc.from == node ? 1 : -1});
      if (arc.from == node) leaving.push_back({arc.lit, -size});
    }
    row.bound -= normalizeSum(leaving);
    for (const WeightedLit term : leaving) add(row, term.lit, term.weight);
    visit(row);
  }
}

}  // namespace

Columns::Columns(const Formula& formula)
    : formula_(formula), firstFlow_(formula.atomCount + std::min(formula.levels.size(), formula.firstFlowNode)) {
  const Span<Arc> arcs = formula.acyclic.arcs;
  const Arc* first = std::partition_point(arcs.begin(), arcs.end(),
                                          [&](const Arc& arc) { return index(arc.from) < formula.firstFlowNode; });
  flowArcs_ = Span<Arc>(first, static_cast<size_t>(arcs.end() - first));
}

uint32_t Columns::upperBound(uint32_t column) const {
  if (column < formula_.atomCount) return 1;
  const Arc* arc = arcOfFlow(column);
  return formula_.levels[arc != nullptr ? arc->from : Node{column - formula_.atomCount}] - 1;
}

void forEachRow(const Formula& formula, const std::function<void(const Row&)>& visit) {
  Row row;
  for (const Span<Lit> clause : formula.clauses) {
    start(row, 1);
    for (const Lit lit : clause) add(row, lit, 1);
    visit(row);
  }
  for (const Linear& linear : formula.linears) {
    fillLinear(row, formula, linear);
    visit(row);
  }
  if (formula.levels.size() == 0) return;
  const Columns columns(formula);
  for (const Arc& arc : formula.acyclic.arcs) {
    if (index(arc.from) >= formula.firstFlowNode) break;
    start(row, 1);
    row.cells.push_back({columns.level(arc.from), 1});
    row.cells.push_back({columns.level(arc.to), -1});
    add(row, ~arc.lit, formula.levels[arc.from]);
    visit(row);
  }
  forEachFlowRow(columns, row, visit);
}

std::vector<Cell> goalCells(const Formula& formula) {
  if (!formula.goal) return {};
  Row row;
  for (const WeightedLit term : formula.goal->terms) add(row, term.lit, term.weight);
  row.cells.back().coefficient -= row.bound;
  return row.cells;
}

std::vector<Cell> objectiveRow(const Formula& formula) {
  std::vector<Cell> cells = goalCells(formula);
  Table<Atom, bool> occurs(formula.atomCount);
  for (const Cell cell : cells) occurs[Atom{cell.column}] = true;
  for (const Lit lit : formula.clauses.items()) occurs[lit.atom()] = true;
  for (const Arc& arc : formula.acyclic.arcs) occurs[arc.lit.atom()] = true;
  for (const Linear& linear : formula.linears) {
    for (const WeightedLit term : formula.sums[linear.sum]) occurs[term.lit.atom()] = true;
  }
  for (const Atom variable : formula.variables()) {
    if (!occurs[variable] || cells.empty()) cells.push_back({index(variable), 0});
  }
  return cells;
}

}  // namespace lp2x::core
