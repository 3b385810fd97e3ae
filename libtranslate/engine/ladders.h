#pragma once

#include "libtranslate/encode/weights/counter.h"

namespace lp2x::core {

/// Rewrites the terms of an objective as a sum of unary counters, each as long as the formula allows: a chain of terms
/// that imply each other is one already, and the terms of an at-most-one group get one. In each model the counters add
/// up to at least the terms, and they can add up to exactly that.
std::vector<Counter> findLadders(Formula& formula, Span<WeightedLit> terms, const FlatLists<Lit>& exclusiveGroups);

}  // namespace lp2x::core
