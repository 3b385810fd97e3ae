// What a Query implies for the search. The driver, the search and the race must agree on these.
#pragma once

#include <algorithm>

#include "libtranslate/base/observed.h"
#include "lp2x/settings.h"

namespace lp2x::core {

/// Compares lexicographically, over the priorities that both lists have.
inline bool exceeds(Span<Weight> costs, Span<Weight> bound) {
  const size_t count = std::min(costs.size(), bound.size());
  return std::lexicographical_compare(bound.begin(), bound.begin() + count, costs.begin(), costs.begin() + count);
}

/// True if an optimization may stop at an answer of these costs.
inline bool suffices(const Query& query, Span<Weight> costs) {
  return !costs.empty() && !query.sufficientCosts.empty() && !exceeds(costs, query.sufficientCosts);
}

/// True if the search itself goes by the shown terms.
inline bool looksAtTerms(const Query& query) {
  return query.projection != Projection::None || query.goal != Goal::Models || query.subsetMinimal;
}

/// True if the search ends with the proof of an optimum, given that there are costs.
inline bool endsAtOptimum(const Query& query) {
  return query.optimization == Optimization::Optimum && query.goal == Goal::Models && !query.subsetMinimal;
}

inline bool optimizes(const Query& query, const Observed& observed) {
  return observed.hasCosts() && query.optimization != Optimization::None;
}

/// True if one answer set, or one optimal answer set, is all that the query asks for.
inline bool asksForOneAnswer(const Query& query, const Observed& observed) {
  if (optimizes(query, observed)) return endsAtOptimum(query);
  return query.goal == Goal::Models && !query.subsetMinimal && query.modelLimit.value_or(1) == 1;
}

}  // namespace lp2x::core
