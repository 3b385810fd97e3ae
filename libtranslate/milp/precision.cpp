#include "libtranslate/milp/precision.h"

#include <cmath>

namespace lp2x::core {

double toleranceFor(Weight heaviest) {
  double tolerance = kDefaultTolerance;
  for (Weight limit = kHarmlessWeight; limit < heaviest; limit *= 10) tolerance /= 10;
  return tolerance;
}

Weight objectiveMagnitude(Span<Cell> objective, Span<NumberTerm> numberTerms, const Model& model) {
  Weight heaviest = 0;
  Weight active = 0;
  for (const auto [column, coefficient] : objective) {
    heaviest = std::max(heaviest, std::abs(coefficient));
    if (column < model.size() && model.holds(pos(Atom{column}))) active += std::abs(coefficient);
  }
  for (const NumberTerm& term : numberTerms) {
    heaviest = std::max(heaviest, std::abs(term.factor));
    active = saturated(active + Wide{std::abs(term.factor)} * std::abs(model.value(term.variable)));
  }
  return std::max(heaviest, active);
}

Weight provenBound(double reported, Weight magnitude, Weight resolution) {
  constexpr double kLargest = 0x1p62;
  const auto nearest = static_cast<Weight>(std::ceil(std::clamp(reported, -kLargest, kLargest) - 0.5));
  return nearest - std::max(magnitude, std::abs(nearest)) / resolution;
}

}  // namespace lp2x::core
