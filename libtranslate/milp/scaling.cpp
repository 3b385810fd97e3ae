// Each step of shrinking leaves a constraint with the same solutions, and says why. Relaxing only ever rounds in favour
// of a solution.
#include "libtranslate/milp/scaling.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/milp/precision.h"

namespace lp2x::core {
namespace {

using Step = Rescaling::Step;

Weight divideUp(Weight dividend, Weight divisor) { return dividend / divisor + (dividend % divisor > 0 ? 1 : 0); }
Weight nearestMultiple(Weight weight, Weight base) { return (weight + base / 2) / base; }

Weight rescaled(Weight weight, const Step& step) {
  return weight - nearestMultiple(weight, step.oldBase) * (step.oldBase - step.newBase);
}

/// The rests cannot make up for one base, so sums compare by their multiples first and their rests second. That holds
/// for any base above all rests together, and so for the least one.
std::optional<Step> stepFor(Span<WeightedLit> terms, Weight base) {
  Step step{base, 1, 0, 0};
  for (const WeightedLit term : terms) {
    const Weight rest = term.weight - nearestMultiple(term.weight, base) * base;
    (rest < 0 ? step.negativeRests : step.positiveRests) += std::abs(rest);
    step.newBase += std::abs(rest);
    if (step.newBase > base / 2) return std::nullopt;
  }
  return step;
}

std::optional<Step> bestStep(Span<WeightedLit> terms) {
  if (const Weight divisor = commonDivisor(terms); divisor > 1) return Step{divisor, 1, 0, 0};
  const Weight heaviest = heaviestWeight(terms);
  if (heaviest <= kHarmlessWeight) return std::nullopt;
  std::optional<Step> best;
  for (Weight multiple = 1; multiple <= tuning().scalingBases; ++multiple) {
    const std::optional<Step> step = stepFor(terms, heaviest / multiple);
    if (step && rescaled(heaviest, *step) < (best ? rescaled(heaviest, *best) : heaviest)) best = step;
  }
  return best;
}

Weight convertBound(Weight bound, const Step& step, Weight from, Weight to) {
  const Weight multiple = divideUp(bound - step.positiveRests, from);
  return multiple * to + std::max(bound - multiple * from, -step.negativeRests);
}

/// A term that is needed in any case counts just enough to stay so, and none counts for more than is needed.
void saturate(AtLeast& constraint) {
  const Weight spare = totalWeight(constraint.terms) - constraint.needed;
  for (WeightedLit& term : constraint.terms) {
    const Weight excess = std::max<Weight>(term.weight - (spare + 1), 0);
    term.weight -= excess;
    constraint.needed -= excess;
  }
  for (WeightedLit& term : constraint.terms) term.weight = std::min(term.weight, constraint.needed);
}

void roundUp(AtLeast& constraint, Weight unit) {
  for (WeightedLit& term : constraint.terms) term.weight = divideUp(term.weight, unit);
  constraint.needed = divideUp(constraint.needed, unit);
}

std::vector<Weight> sortedValues(Span<WeightedLit> terms) {
  std::vector<Weight> values{0};
  for (const WeightedLit term : terms) {
    for (const uint32_t i : upTo(values.size())) values.push_back(values[i] + term.weight);
  }
  std::sort(values.begin(), values.end());
  return values;
}

/// Rounding adds less than a unit to each term, which changes nothing if no value of the sum misses so narrowly.
void roundWithinGap(AtLeast& constraint) {
  const Span<WeightedLit> terms = constraint.terms;
  const std::vector<Weight> upperValues = sortedValues(terms.slice(terms.size() / 2, terms.size()));
  Weight highestMiss = 0;
  Weight lowestHit = totalWeight(terms);
  for (const Weight lower : sortedValues(terms.first(terms.size() / 2))) {
    const auto upper = std::lower_bound(upperValues.begin(), upperValues.end(), constraint.needed - lower);
    if (upper != upperValues.end()) lowestHit = std::min(lowestHit, lower + *upper);
    if (upper != upperValues.begin()) highestMiss = std::max(highestMiss, lower + upper[-1]);
  }
  constraint.needed = lowestHit;
  const Weight widestUnit = (lowestHit - highestMiss) / static_cast<Weight>(terms.size());
  roundUp(constraint, std::clamp<Weight>(widestUnit, 1, divideUp(heaviestWeight(terms), kHarmlessWeight)));
}

}  // namespace

Rescaling::Rescaling(std::vector<WeightedLit>& terms) {
  while (const std::optional<Step> step = bestStep(terms)) {
    for (WeightedLit& term : terms) term.weight = rescaled(term.weight, *step);
    steps_.push_back(*step);
  }
}

Weight Rescaling::toNew(Weight bound) const {
  for (const Step& step : steps_) bound = convertBound(bound, step, step.oldBase, step.newBase);
  return bound;
}

Weight Rescaling::toOld(Weight bound) const {
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    bound = convertBound(bound, *step, step->newBase, step->oldBase);
  }
  return bound;
}

void shrinkWeights(AtLeast& constraint) {
  if (constraint.needed <= 0 || constraint.needed > totalWeight(constraint.terms)) return;
  saturate(constraint);
  constraint.needed = Rescaling(constraint.terms).toNew(constraint.needed);
  if (heaviestWeight(constraint.terms) > kHarmlessWeight && constraint.terms.size() <= tuning().scalingListedTerms) {
    roundWithinGap(constraint);
  }
}

void relaxWeights(AtLeast& constraint, Weight heaviest) {
  const Weight unit = divideUp(heaviestWeight(constraint.terms), heaviest);
  if (unit <= 1) return;
  const Weight spare = totalWeight(constraint.terms) - constraint.needed;
  if (constraint.needed <= spare) return roundUp(constraint, unit);
  // Here the false terms are the fewer, so rounding them down loses less.
  for (WeightedLit& term : constraint.terms) term.weight /= unit;
  constraint.needed = totalWeight(constraint.terms) - spare / unit;
}

}  // namespace lp2x::core
