#include "libtranslate/encode/objectives.h"

#include <cstdlib>

#include "libtranslate/base/sums.h"

namespace lp2x::core {

void normalizeObjectives(Observed& observed) {
  for (Objective& objective : observed.objectives) objective.constant += normalizeSum(objective.terms);
}

std::optional<Objective> foldObjectives(const Formula& formula, Weight weightLimit, Weight totalLimit) {
  const std::vector<Objective>& objectives = formula.observed.objectives;
  Objective folded;
  Weight magnitude = 0;
  Weight scale = 1;
  for (auto objective = objectives.rbegin(); objective != objectives.rend(); ++objective) {
    const Range numbers = rangeOf(objective->numberTerms, formula.ranges);
    Wide reach =
        Wide{totalWeight(objective->terms)} + numbers.span() + numbers.magnitude() + std::abs(objective->offset());
    for (const NumberTerm& term : objective->numberTerms) reach += std::abs(term.factor);
    if (reach > (totalLimit - magnitude) / scale) return std::nullopt;
    const Weight span = totalWeight(objective->terms) + numbers.span();
    magnitude += static_cast<Weight>(reach) * scale;
    folded.constant += objective->offset() * scale;
    for (const NumberTerm& term : objective->numberTerms)
      folded.numberTerms.push_back({term.variable, term.factor * scale});
    for (const WeightedLit term : objective->terms) folded.terms.push_back({term.lit, term.weight * scale});
    // One unit of the next priority outweighs all of those below.
    scale += span * scale;
  }
  folded.constant += normalizeSum(folded.terms);
  mergeNumberTerms(folded.numberTerms);
  const auto tooHeavy = [&](WeightedLit term) { return term.weight > weightLimit; };
  if (std::abs(folded.constant) > weightLimit || std::any_of(folded.terms.begin(), folded.terms.end(), tooHeavy)) {
    return std::nullopt;
  }
  return folded;
}

}  // namespace lp2x::core
