// Turns a bound on the costs into constraints of the problem itself, so that every format can express it.
#pragma once

#include "libtranslate/problem/problem.h"

namespace lp2x::core {

/// Keeps only the answer sets whose first costs are lexicographically at most these. The objectives stay.
void addCostBound(Span<Weight> bounds, Problem& problem);

}  // namespace lp2x::core
