// "If c, the sum is at least k" becomes sum + (k - L) (not c) >= k, where L is a bound that the sum reaches without c
// in any model. With c that is the old constraint, and without c it follows from the constraints that gave L, which
// have no condition and so stay. L may be above k: "if c, at most one of these" with members that each imply c becomes
// "their sum is at most c". The models and their number stay.
#include "libtranslate/strengthen/sum_ranges.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {

void absorbConditions(Formula& formula) {
  const auto isConditional = [](const Linear& linear) { return linear.condition != kTrue; };
  if (std::none_of(formula.linears.begin(), formula.linears.end(), isConditional)) return;
  SumRanges ranges(formula);
  const std::vector<Linear> linears = formula.linears;
  eraseIf(formula.linears, isConditional);
  for (const Linear& linear : linears) {
    if (!isConditional(linear)) continue;
    if (ranges.isExhausted()) {
      formula.linears.push_back(linear);
      continue;
    }
    auto [terms, needed] = formula.asAtLeast(linear);
    const Weight least = ranges.least(terms, ~linear.condition);
    terms.push_back({~linear.condition, needed - least});
    formula.addLinear(kTrue, formula.addSum(terms), Relation::AtLeast, needed);
  }
}

}  // namespace lp2x::core
