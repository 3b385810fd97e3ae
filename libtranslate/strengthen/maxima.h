// An objective that is a maximum of sums becomes one integer column, with a row for each sum. This file has the rows,
// and the repair of a solution in which that column is higher than it need be.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Adds the constraints that the value of the maximum is at least each of its sums.
void addLowerBounds(const Maximum& maximum, Formula& formula);

/// Gives each maximum with bits the least value that fits, which is its true one. Returns false if none changes.
bool settleMaxima(const Formula& formula, Model& model);

}  // namespace lp2x::core
