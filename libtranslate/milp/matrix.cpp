#include "libtranslate/milp/matrix.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"
#include "libtranslate/milp/inequality_rows.h"
#include "libtranslate/milp/networks.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/milp/relaxation.h"
#include "libtranslate/milp/scaling.h"

namespace lp2x::core {
namespace {

/// The opposite row has the negated hash.
uint64_t hashOf(const Row& row) {
  auto hash = static_cast<uint64_t>(row.bound);
  for (const Cell cell : row.cells) hash += static_cast<uint64_t>(cell.coefficient) * MixingHash{}(cell.column);
  return hash;
}

}  // namespace

Matrix::Matrix(const Formula& formula, const Levels& levels, bool indicators, bool relaxesNetworks)
    : formula_(formula),
      levels_(levels),
      isLeftOut_(formula.clauses.size()),
      domains_(formula.atomCount, Domain::Binary),
      firstMaximum_(checkedCount(size_t{formula.atomCount} + formula.ranges.size())),
      firstCarry_(checkedCount(firstMaximum_ + formula.structure.maxima.size())) {
  addMaxima();
  addLinears();
  forEachUnimpliedRow(formula, indicators, [&](const Row& row) { store(row); });
  firstLevel_ = checkedCount(firstCarry_ + carryBounds_.size());
  firstAmount_ = firstLevel_ + std::min(levels.counts.size(), levels.firstFlowNode);
  firstFlow_ = checkedCount(firstAmount_ + formula.structure.amounts.limits.size());
  forEachBalanceRow(formula, firstAmount_, [&](const Row& row) { store(row); });
  for (const Arc& arc : formula.acyclic.arcs) {
    const bool isFlow = index(arc.from) >= levels.firstFlowNode;
    // The arcs of flows come last.
    LP2X_ASSERT(isFlow || flowCount_ == 0);
    flowCount_ += isFlow ? 1 : 0;
  }
  if (relaxesNetworks) relaxNetworkColumns();
}

/// A maximum is one column in place of its bits, whose constraints are left out.
void Matrix::addMaxima() {
  const std::vector<Maximum>& maxima = formula_.structure.maxima;
  Row row;
  for (const uint32_t i : upTo(maxima.size())) {
    for (const uint32_t bit : upTo(maxima[i].value.size())) {
      LP2X_ASSERT(maxima[i].value[bit].lit == pos(Atom{index(maxima[i].value[0].lit.atom()) + bit}));
      domains_[maxima[i].value[bit].lit.atom()] = Domain::Absent;
    }
    for (const Expression& sum : maxima[i].sums) {
      row.start(sum.constant);
      row.cells.push_back({firstMaximum_ + i, 1});
      for (const WeightedLit term : sum.terms) row.add(term.lit, -term.weight);
      store(row);
    }
  }
  for (const uint32_t position : upTo(maxima.empty() ? 0 : formula_.clauses.size())) {
    const Span<Lit> clause = formula_.clauses[position];
    isLeftOut_[position] = std::any_of(clause.begin(), clause.end(), [&](Lit lit) { return isAbsent(lit); });
  }
}

void Matrix::relaxNetworkColumns() {
  const std::vector<bool> isOfNetwork =
      findNetworkColumns(formula_, [&](const RowVisitor& visit) { forEachRow(visit); });
  for (const Atom variable : formula_.variables()) {
    if (isOfNetwork[index(variable)]) domains_[variable] = Domain::Continuous;
  }
}

std::vector<uint32_t> Matrix::variableColumns(Domain domain) const {
  std::vector<uint32_t> columns;
  for (const Atom variable : formula_.variables()) {
    if (domains_[variable] == domain) columns.push_back(index(variable));
  }
  return columns;
}

void Matrix::addLinears() {
  IntegerMap<uint32_t> rowOfHash;
  // The stored row that is `sign` times this one.
  const auto find = [&](const Row& row, uint64_t hash, Weight sign) -> RowEnd* {
    const auto entry = rowOfHash.find(static_cast<uint64_t>(sign) * hash);
    if (entry == rowOfHash.end()) return nullptr;
    RowEnd& end = linearEnds_[entry->second];
    const Span<Cell> cells = linearCells_[entry->second];
    const auto matches = [&](Cell a, Cell b) { return a.column == b.column && a.coefficient == sign * b.coefficient; };
    return end.bound == sign * row.bound &&
                   std::equal(cells.begin(), cells.end(), row.cells.begin(), row.cells.end(), matches)
               ? &end
               : nullptr;
  };
  // If the opposite of the row is stored, the two become one equation, which a solver can substitute.
  const auto completesEquation = [&](const Row& row, uint64_t hash) {
    RowEnd* opposite = find(row, hash, -1);
    if (opposite != nullptr) opposite->isEquation = true;
    return opposite != nullptr;
  };

  size_t cellCount = 0;
  for (const Linear& linear : formula_.linears) cellCount += formula_.sums[linear.sum].size() + 1;
  linearCells_.reserve(cellCount);
  Row row;
  std::vector<bool> startsRow(formula_.atomCount);
  for (const Linear& linear : formula_.linears) {
    const Span<WeightedLit> terms = formula_.sums[linear.sum];
    if (firstCarry_ > firstMaximum_ &&
        std::any_of(terms.begin(), terms.end(), [&](WeightedLit term) { return isAbsent(term.lit); }))
      continue;
    AtLeast constraint = withoutCondition(formula_, linear);
    shrinkWeights(constraint);
    if (constraint.needed <= 0) continue;
    const Weight heaviest = core::heaviestWeight(constraint.terms);
    if (heaviest > kHeaviestWrittenWeight) {
      addDigits(std::move(constraint));
      continue;
    }
    row.setSum(constraint.terms, constraint.needed);
    if (heaviest <= kHarmlessWeight) {
      const uint64_t hash = hashOf(row);
      if (completesEquation(row, hash) || find(row, hash, 1) != nullptr) continue;
      rowOfHash.emplace(hash, linearCells_.size());
      startsRow[row.cells[0].column] = true;
    }
    store(row);
  }
  for (const uint32_t position : upTo(formula_.clauses.size())) {
    const Span<Lit> clause = formula_.clauses[position];
    if (clause.size() < 3 || !startsRow[index(clause[0].atom())]) continue;
    row.setClause(clause);
    if (completesEquation(row, hashOf(row))) isLeftOut_[position] = true;
  }
}

/// As in written subtraction, the row of a digit passes on to the next one how many times the base it has to spare,
/// or borrows once. The rows add up to the constraint, and if that holds, rounding down gives carries that fit.
/// A carry's column holds it plus 1.
void Matrix::addDigits(AtLeast constraint) {
  constexpr Weight kBase = kHarmlessWeight;
  Row row;
  for (bool isFirst = true, isLast = false; !isLast; isFirst = false) {
    isLast = core::heaviestWeight(constraint.terms) <= kBase;
    const auto takeDigit = [&](Weight& number) {
      return isLast ? number : std::exchange(number, number / kBase) % kBase;
    };
    row.start(takeDigit(constraint.needed));
    for (WeightedLit& term : constraint.terms) {
      if (const Weight digit = takeDigit(term.weight); digit != 0) row.add(term.lit, digit);
    }
    const uint32_t carry = checkedCount(firstCarry_ + carryBounds_.size());
    if (!isFirst) {
      row.cells.push_back({carry - 1, 1});
      row.bound += 1;
    }
    if (!isLast) {
      row.cells.push_back({carry, -kBase});
      row.bound -= kBase;
      carryBounds_.push_back(checkedCount(constraint.terms.size() + 1));
    }
    store(row);
  }
}

void Matrix::store(const Row& row) {
  linearCells_.add(row.cells);
  linearEnds_.push_back({row.bound, row.isEquation, row.indicator});
  for (const Cell cell : row.cells) heaviestWeight_ = std::max(heaviestWeight_, std::abs(cell.coefficient));
}

ColumnName Matrix::nameOfWide(uint32_t column) const {
  if (column < firstMaximum_) return {ColumnName::Integer, column - formula_.atomCount};
  if (column < firstCarry_) {
    const std::vector<WeightedLit>& bits = formula_.structure.maxima[column - firstMaximum_].value;
    return {ColumnName::Maximum, index(bits[0].lit.atom()), checkedCount(bits.size())};
  }
  if (column < firstLevel_) return {ColumnName::Carry, column - firstCarry_};
  if (column < firstAmount_) return {ColumnName::Level, column - firstLevel_};
  if (column < firstFlow_) return {ColumnName::Amount, column - firstAmount_};
  const Arc& arc = arcOfFlow(column);
  return {ColumnName::Flow, arcNumberOf(column), index(arc.from), index(arc.to)};
}

Range Matrix::range(uint32_t column) const {
  if (column < formula_.atomCount) return {0, 1};
  if (column < firstMaximum_) return formula_.ranges[Number{column - formula_.atomCount}];
  if (column < firstCarry_) return {0, totalWeight(formula_.structure.maxima[column - firstMaximum_].value)};
  if (firstAmount_ <= column && column < firstFlow_)
    return {0, formula_.structure.amounts.limits[column - firstAmount_]};
  if (column < firstLevel_) return {0, carryBounds_[column - firstCarry_]};
  return {0, levels_.counts[column < firstFlow_ ? Node{column - firstLevel_} : arcOfFlow(column).from] - 1};
}

void Matrix::forEachRow(const RowVisitor& visit) const {
  Row row;
  for (const uint32_t clause : upTo(formula_.clauses.size())) {
    if (isLeftOut_[clause]) continue;
    row.setClause(formula_.clauses[clause]);
    visit(row);
  }
  for (const uint32_t linear : upTo(linearEnds_.size())) {
    row.cells.assign(linearCells_[linear].begin(), linearCells_[linear].end());
    row.bound = linearEnds_[linear].bound;
    row.isEquation = linearEnds_[linear].isEquation;
    row.indicator = linearEnds_[linear].indicator;
    visit(row);
  }
  forEachLevelRow(visit);
  forEachFlowRow(visit);
}

void Matrix::forEachLevelRow(const RowVisitor& visit) const {
  Row row;
  for (const Arc& arc : formula_.acyclic.arcs) {
    if (index(arc.from) >= levels_.firstFlowNode) break;
    row.start(1);
    row.cells.push_back({firstLevel_ + index(arc.from), 1});
    row.cells.push_back({firstLevel_ + index(arc.to), -1});
    row.add(~arc.lit, levels_.counts[arc.from]);
    visit(row);
  }
}

void Matrix::forEachFlowRow(const RowVisitor& visit) const {
  const IdRange<uint32_t> flows(firstFlow_, columnCount());
  Row row;
  for (const uint32_t flow : flows) {
    row.start(0);
    row.cells.push_back({flow, -1});
    row.add(arcOfFlow(flow).lit, range(flow).most);
    visit(row);
  }
  const auto flowsAt = FlatLists<uint32_t>::grouped(formula_.acyclic.nodeCount, [&](auto emit) {
    for (const uint32_t flow : flows) {
      emit(arcOfFlow(flow).from, flow);
      emit(arcOfFlow(flow).to, flow);
    }
  });
  // What leaves a node is one more than what enters it, if an arc leaves it at all.
  std::vector<WeightedLit> leaving;
  for (const Node node : formula_.acyclic.nodes()) {
    if (flowsAt[node].empty()) continue;
    const Weight size = levels_.counts[node];
    row.start(1 - size);
    leaving.clear();
    for (const uint32_t flow : flowsAt[node]) {
      const Arc& arc = arcOfFlow(flow);
      row.cells.push_back({flow, arc.from == node ? 1 : -1});
      if (arc.from == node) leaving.push_back({arc.lit, -size});
    }
    row.bound -= normalizeSum(leaving);
    for (const WeightedLit term : leaving) row.add(term.lit, term.weight);
    visit(row);
  }
}

std::vector<Cell> Matrix::objective(const std::optional<Objective>& goal) const {
  std::vector<Cell> cells = goalCells(goal);
  if (goal) {
    for (const Cell cell : cellsOf(goal->numberTerms, formula_)) cells.push_back(cell);
  }
  for (const uint32_t column : IdRange<uint32_t>(firstMaximum_, firstCarry_)) {
    for (Cell& cell : cells) cell.column = cell.column == nameOfWide(column).number ? column : cell.column;
  }
  const auto hasNoColumn = [&](uint32_t column) { return column < formula_.atomCount && isAbsent(pos(Atom{column})); };
  eraseIf(cells, [&](Cell cell) { return hasNoColumn(cell.column); });
  std::vector<bool> occurs(columnCount());
  for (const Span<Cell> part : {Span<Cell>(cells), linearCells_.items()}) {
    for (const Cell cell : part) occurs[cell.column] = true;
  }
  for (const uint32_t clause : upTo(formula_.clauses.size())) {
    for (const Lit lit : isLeftOut_[clause] ? Span<Lit>() : formula_.clauses[clause]) occurs[index(lit.atom())] = true;
  }
  for (const Arc& arc : formula_.acyclic.arcs) occurs[index(arc.lit.atom())] = true;
  for (const uint32_t column : IdRange<uint32_t>(1, firstCarry_)) {
    if ((!occurs[column] || cells.empty()) && !hasNoColumn(column)) cells.push_back({column, 0});
  }
  return cells;
}

}  // namespace lp2x::core
