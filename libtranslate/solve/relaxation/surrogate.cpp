#include "libtranslate/solve/relaxation/surrogate.h"

#include <cmath>

#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {

/// Calls `visit(terms, needed, isGroup)`.
template <class Visitor>
void Surrogate::forEachRow(Visitor visit) const {
  std::vector<WeightedLit> ones;
  for (const Span<Lit> clause : formula_.clauses) {
    ones.clear();
    for (const Lit lit : clause) ones.push_back({lit, 1});
    visit(ones, Weight{1}, false);
  }
  for (const Linear& linear : formula_.linears) {
    auto [terms, needed] = formula_.asAtLeast(linear);
    if (linear.condition != kTrue) terms.push_back({~linear.condition, needed});
    visit(terms, needed, isGroup(formula_, linear));
  }
}

Surrogate::Surrogate(Formula formula)
    : formula_(std::move(formula)),
      costs_(formula_.observed.objectives.empty() ? std::vector<WeightedLit>() : formula_.observed.objectives[0].terms),
      relaxation_(formula_.atomCount, costs_) {
  forEachRow([&](Span<WeightedLit> terms, Weight needed, bool /*isGroup*/) { relaxation_.addRow(terms, needed); });
}

std::optional<CostEstimate> Surrogate::estimate(bool withGroups) const {
  constexpr double kLargestTotal = 1e17;
  constexpr double kFinestScale = 1e7;
  auto magnitude = static_cast<double>(totalWeight(costs_)) + 1;
  uint32_t row = 0;
  forEachRow([&](Span<WeightedLit> terms, Weight needed, bool /*isGroup*/) {
    magnitude += relaxation_.multiplier(row++) * static_cast<double>(totalWeight(terms) + needed);
  });
  const double scale = std::floor(std::min(kLargestTotal / magnitude, kFinestScale));
  if (std::isnan(magnitude) || scale < 1) return std::nullopt;

  // What a row has beyond its need is never negative, so taking it off the costs leaves an estimate from below.
  CostEstimate estimate{static_cast<Weight>(scale), 0, costs_};
  for (WeightedLit& term : estimate.terms) term.weight *= estimate.scale;
  row = 0;
  forEachRow([&](Span<WeightedLit> terms, Weight needed, bool isGroup) {
    const auto factor = static_cast<Weight>(relaxation_.multiplier(row++) * scale);
    if (factor <= 0 || (isGroup && !withGroups)) return;
    estimate.constant += factor * needed;
    estimate.rows.push_back({{{terms.begin(), terms.end()}, needed}, factor});
    for (const auto [lit, weight] : terms) estimate.terms.push_back({lit, -factor * weight});
  });
  estimate.constant += normalizeSum(estimate.terms);
  return estimate;
}

}  // namespace lp2x::core
