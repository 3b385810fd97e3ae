#include "libtranslate/milp/relaxation.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/milp/inequality_rows.h"
#include "libtranslate/milp/precision.h"

namespace lp2x::core {
namespace {

void setExpression(Expression expression, const Formula& formula, Row& row) {
  const Weight constant = expression.offset() + normalizeSum(expression.terms);
  row.setSum(expression.terms, -constant);
  for (const Cell cell : cellsOf(expression.numberTerms, formula)) row.cells.push_back(cell);
}

DualSimplex simplexWithoutRows(const Formula& formula, Weight& offset) {
  std::vector<Range> ranges(formula.atomCount, {0, 1});
  ranges[0] = {1, 1};
  for (const Number variable : formula.ranges.ids()) ranges.push_back(formula.ranges[variable]);
  for (const Weight limit : formula.structure.amounts.limits) ranges.push_back({0, limit});
  Row objective;
  setExpression(formula.observed.objectives[0], formula, objective);
  offset = -objective.bound;
  return {ranges, objective.cells};
}

}  // namespace

void forEachBalanceRow(const Formula& formula, uint32_t firstAmount, const RowVisitor& visit) {
  Row row;
  for (const Amounts::Balance& balance : formula.structure.amounts.balances) {
    setExpression(balance.expression, formula, row);
    for (const auto [amount, factor] : balance.terms) row.cells.push_back({firstAmount + amount, factor});
    row.isEquation = balance.isEquation;
    visit(row);
  }
}

void forEachUnimpliedRow(const Formula& formula, bool indicators, const RowVisitor& visit) {
  const std::vector<bool>& implied = formula.structure.amounts.implied;
  for (const uint32_t i : upTo(formula.inequalities.size())) {
    if (i >= implied.size() || !implied[i])
      forEachInequalityRow({&formula.inequalities[i], 1}, formula, indicators, visit);
  }
}

Relaxation::Relaxation(const Formula& formula) : simplex_(simplexWithoutRows(formula, offset_)) {
  const auto addRow = [&](const Row& row) { simplex_.addRow(row); };
  forEachRow(formula, {}, addRow);
  forEachUnimpliedRow(formula, false, addRow);
  forEachBalanceRow(formula, formula.atomCount + formula.ranges.size(), addRow);
}

bool Relaxation::suits(const Formula& formula) {
  const size_t cells = formula.atomCount + formula.cellCount() + 3 * formula.inequalities.size();
  return !formula.observed.objectives.empty() && cells <= tuning().simplexCells &&
         largestIntegerIn(formula) <= kHeaviestTrustedWeight;
}

uint32_t Relaxation::add(AtLeast constraint) {
  constraint.needed -= normalizeSum(constraint.terms);
  Row row;
  row.setSum(constraint.terms, constraint.needed);
  return simplex_.addRow(row);
}

}  // namespace lp2x::core
