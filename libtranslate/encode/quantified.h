#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// What follows the variables of a formula in a QBF: for all values of the next few, there are values of the rest.
struct Quantified {
  uint32_t universalCount = 0;
  Formula matrix;
};

/// Says that no set of true atoms on the formula's head cycles is unfounded.
Quantified quantifyHeadCycles(const Formula& formula);

}  // namespace lp2x::core
