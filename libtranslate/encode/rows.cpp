#include "libtranslate/encode/rows.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"

namespace lp2x::core {

AtLeast withoutCondition(const Formula& formula, const Linear& linear) {
  AtLeast constraint = formula.asAtLeast(linear);
  if (linear.condition == kTrue) return constraint;
  const WeightedLit escape{~linear.condition, constraint.needed};
  const auto place = std::lower_bound(constraint.terms.begin(), constraint.terms.end(), escape,
                                      [](WeightedLit a, WeightedLit b) { return a.lit.atom() < b.lit.atom(); });
  const bool isTermAlready = place != constraint.terms.end() && place->lit.atom() == escape.lit.atom();
  constraint.terms.insert(place, escape);
  if (isTermAlready) constraint.needed -= normalizeSum(constraint.terms);
  return constraint;
}

void forEachRow(const Formula& formula, Extent skipped, const RowVisitor& visit) {
  Row row;
  for (const uint32_t clause : IdRange<uint32_t>(skipped.clauses, formula.clauses.size())) {
    row.setClause(formula.clauses[clause]);
    visit(row);
  }
  for (const Linear& linear : Span(formula.linears).after(skipped.linears)) {
    const AtLeast constraint = withoutCondition(formula, linear);
    row.setSum(constraint.terms, constraint.needed);
    visit(row);
  }
}

std::vector<Cell> goalCells(const std::optional<Objective>& goal) {
  if (!goal) return {};
  Row row;
  row.setSum(goal->terms, 0);
  LP2X_ASSERT(!row.cells.empty() && !goal->terms.back().lit.negative());
  row.cells.back().coefficient -= row.bound;
  return row.cells;
}

}  // namespace lp2x::core
