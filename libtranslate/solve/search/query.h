// What a Query implies for the search. The driver, the search and the race must agree on these.
#pragma once

#include <algorithm>

#include "libtranslate/base/observed.h"
#include "lp2x/settings.h"

namespace lp2x::core {

/// True if an optimization may stop at an answer of these costs.
inline bool suffices(const Query& query, Span<Weight> costs) {
  const Span<Weight> wanted = Span(query.sufficientCosts).first(costs.size());
  return !wanted.empty() &&
         !std::lexicographical_compare(wanted.begin(), wanted.end(), costs.begin(), costs.begin() + wanted.size());
}

/// True if the search itself goes by the shown terms.
inline bool looksAtTerms(const Query& query) {
  return query.projection != Projection::None || query.goal != Goal::Models || query.subsetMinimal;
}

/// True if the search ends with the proof of an optimum, given that there are costs.
inline bool endsAtOptimum(const Query& query) {
  return query.optimization == Optimization::Optimum && query.goal == Goal::Models && !query.subsetMinimal;
}

}  // namespace lp2x::core
