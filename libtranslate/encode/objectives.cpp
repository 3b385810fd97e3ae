#include "libtranslate/encode/objectives.h"

#include <cstdlib>

#include "libtranslate/base/sums.h"

namespace lp2x::core {

void normalizeObjectives(Observed& observed) {
  for (Objective& objective : observed.objectives) objective.constant += normalizeSum(objective.terms);
}

std::optional<Objective> foldObjectives(const std::vector<Objective>& objectives, Weight weightLimit,
                                        Weight totalLimit) {
  Objective folded;
  Weight magnitude = 0;
  Weight scale = 1;
  for (auto objective = objectives.rbegin(); objective != objectives.rend(); ++objective) {
    const Weight span = totalWeight(objective->terms);
    const Weight reach = span + std::abs(objective->constant);
    if (reach > (totalLimit - magnitude) / scale) return std::nullopt;
    magnitude += reach * scale;
    folded.constant += objective->constant * scale;
    for (const WeightedLit term : objective->terms) folded.terms.push_back({term.lit, term.weight * scale});
    // One unit of the next priority outweighs all of those below.
    scale += span * scale;
  }
  folded.constant += normalizeSum(folded.terms);
  const auto tooHeavy = [&](WeightedLit term) { return term.weight > weightLimit; };
  if (std::abs(folded.constant) > weightLimit || std::any_of(folded.terms.begin(), folded.terms.end(), tooHeavy)) {
    return std::nullopt;
  }
  return folded;
}

}  // namespace lp2x::core
