// The part of the checker that judges a model of a Formula, as a solver got it.
#pragma once

#include "libtranslate/check/stability.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Checks all but the inequalities over reals, which are for `checkReals`.
Flaw checkFormula(const Formula& formula, const Model& model, const Stop& stop = {});
/// Does the part of `checkFormula` that concerns the integers.
Flaw checkNumbers(const Formula& formula, const Model& model);

}  // namespace lp2x::core
