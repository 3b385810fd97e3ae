#include "libtranslate/reals/scaled_differences.h"

#include <queue>

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

std::optional<ScaledDifferences> ScaledDifferences::of(const Reals& reals) {
  if (reals.hasWholeVariable() || !reals.areDifferences()) return std::nullopt;
  Rational unit = 1;
  Rational total;
  bool hasStrict = reals.objective.has_value();
  for (const RealInequality& inequality : reals.inequalities) {
    unit = commonMeasure(unit, inequality.bound);
    total += inequality.bound.abs() + 1;
    hasStrict = hasStrict || inequality.isStrict;
    if (unit.toDouble() * tuning().scaledDifferenceReach < 1) return std::nullopt;
  }
  if (hasStrict) unit = unit / Rational::of(int64_t{reals.variables.size()} + 2);
  const Rational reach = -(-(total + 1) * 2 / unit).floor();
  if (reach.toDouble() > tuning().scaledDifferenceReach) return std::nullopt;
  return ScaledDifferences(reals, unit, reach.toInteger().value_or(0));
}

Inequality ScaledDifferences::scaled(const RealInequality& inequality) const {
  const std::optional<Weight> bound = (inequality.bound / unit_).toInteger();
  LP2X_ASSERT(bound && isDifference(inequality.terms));
  Inequality result{inequality.condition, {}, bound.value_or(0) - (inequality.isStrict ? 1 : 0)};
  for (const auto& [variable, factor] : inequality.terms) result.terms.push_back({Number{variable}, factor.sign()});
  return result;
}

/// How far each can rise is a shortest path, over the slack that the inequalities have left.
RealValues ScaledDifferences::valuesOf(Span<Weight> least, const Model& model) const {
  std::vector<Weight> rises;
  for (const Weight value : least) rises.push_back(std::max<Weight>(-value, 0));
  std::vector<std::vector<std::pair<uint32_t, Weight>>> heldBy(least.size());
  const bool canRise = std::any_of(rises.begin(), rises.end(), [](Weight rise) { return rise > 0; });
  for (const RealInequality& real : canRise ? Span(reals_.inequalities) : Span<RealInequality>()) {
    if (!model.holds(real.condition)) continue;
    auto [condition, terms, slack] = scaled(real);
    std::array<uint32_t, 2> sides{kNone, kNone};
    for (const NumberTerm& term : terms) {
      slack -= term.factor * least[index(term.variable)];
      sides[term.factor > 0 ? 0 : 1] = index(term.variable);
    }
    if (sides[0] != kNone && sides[1] != kNone) heldBy[sides[1]].emplace_back(sides[0], slack);
    if (sides[0] != kNone && sides[1] == kNone) rises[sides[0]] = std::min(rises[sides[0]], slack);
  }
  std::priority_queue<std::pair<Weight, uint32_t>> queue;
  for (const uint32_t variable : upTo(canRise ? least.size() : 0)) queue.emplace(-rises[variable], variable);
  while (!queue.empty()) {
    const auto [negated, variable] = queue.top();
    queue.pop();
    if (-negated > rises[variable]) continue;
    for (const auto& [held, slack] : heldBy[variable]) {
      if (rises[variable] + slack < rises[held]) queue.emplace(-(rises[held] = rises[variable] + slack), held);
    }
  }
  RealValues values;
  for (const uint32_t variable : upTo(least.size()))
    values.push_back(Rational::of(least[variable] + rises[variable]) * unit_);
  return values;
}

}  // namespace lp2x::core
