#pragma once

#include "libtranslate/encode/weights/counter.h"
#include "libtranslate/formula/growing_formula.h"

namespace lp2x::core {

/// In each model, a sum is its `constant` plus the highest true rung of each ladder.
struct Ladders {
  Weight constant = 0;
  std::vector<Counter> counters;
};

/// Each ladder is as long as the formula allows: a chain of terms that imply each other is one already, and the terms
/// of an at-most-one group get one.
Ladders findLadders(GrowingFormula formula, Weight constant, std::vector<WeightedLit> terms);

}  // namespace lp2x::core
