// Unary counters for sums: the totalizer (Bailleux and Boufkhad), generalized to weights (Joshi et al.). They propagate
// fully, so they serve both weight constraints and limits on the costs.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// The values that a sum can take, ascending from 0, each with a literal for "at least this much".
using Counter = std::vector<WeightedLit>;

struct Counting {
  Weight cap;     ///< higher values count as this one
  bool onlyIf;    ///< a literal implies that the sum reaches its value
  bool whenever;  ///< the sum reaching a value implies its literal
};

/// Returns each literal but the first of each counter, weighted by what it adds to the value before it.
std::vector<WeightedLit> stepsOf(Span<Counter> counters);

Lit atLeast(const Counter& counter, Weight value);
Counter addCounters(Formula& formula, const Counting& counting, const Counter& left, const Counter& right);
Counter countTerms(Formula& formula, const Counting& counting, Span<WeightedLit> terms);

}  // namespace lp2x::core
