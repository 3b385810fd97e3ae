#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Narrows the ranges by the inequalities that always hold, and removes those that the ranges decide. Gives each term
/// of an objective the origin at which it is least, and refuses one that has none.
void narrowRanges(Formula& formula);

/// How a message names a variable.
std::string nameOf(Number variable, const Formula& formula);

/// The same, while constraints are still to come: it refuses nothing, and leaves the objectives alone.
void narrowAndDecide(Formula& formula);

}  // namespace lp2x::core
