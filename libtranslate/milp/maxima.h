#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Adds the constraints that the value of the maximum is at least each of its sums.
void addLowerBounds(const Maximum& maximum, Formula& formula);

/// Gives each maximum with bits the least value that fits, which is its true one. False if none changes.
bool settleMaxima(const Formula& formula, Model& model);

}  // namespace lp2x::core
