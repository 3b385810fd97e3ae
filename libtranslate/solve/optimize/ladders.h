// A ladder is a chain of literals in which each implies the one before it, as in the order encoding. Its literals are
// its rungs. An objective that is split into ladders gives tighter bounds and smaller counters than its plain terms do.
#pragma once

#include "libtranslate/encode/weights/counter.h"
#include "libtranslate/formula/growing_formula.h"

namespace lp2x::core {

/// In each model, a sum is its `constant` plus the highest true rung of each ladder.
struct Ladders {
  Weight constant = 0;
  std::vector<Counter> counters;
};

/// Splits a sum into ladders that are as long as the formula allows. A chain of terms that imply each other is one
/// already, and the terms of an at-most-one group get a new one.
Ladders findLadders(GrowingFormula formula, Weight constant, std::vector<WeightedLit> terms);

}  // namespace lp2x::core
