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

}  // namespace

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
  for (const Arc& arc : formula.acyclic.arcs) {
    start(row, 1);
    row.cells.push_back({formula.atomCount + index(arc.from), 1});
    row.cells.push_back({formula.atomCount + index(arc.to), -1});
    add(row, ~arc.lit, formula.levels[arc.from]);
    visit(row);
  }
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
