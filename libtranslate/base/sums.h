// Operations on weighted sums of literals, which weight bodies, linear constraints and objectives share.
#pragma once

#include <vector>

#include "libtranslate/base/ids.h"
#include "libtranslate/base/span.h"

namespace lp2x::core {

/// Sorts by literal, adds up the weights of repeated literals and drops zero weights.
void mergeRepeatedLits(std::vector<WeightedLit>& terms);

/// Rewrites a sum so that its weights are positive and its variables distinct, ascending and not constant.
/// Returns the constant to add to the new sum to get the old one.
Weight normalizeSum(std::vector<WeightedLit>& terms);

Weight totalWeight(Span<WeightedLit> terms);
Weight valueIn(const Model& model, Span<WeightedLit> terms);
Weight heaviestWeight(Span<WeightedLit> terms);
Weight commonDivisor(Span<WeightedLit> terms);

}  // namespace lp2x::core
