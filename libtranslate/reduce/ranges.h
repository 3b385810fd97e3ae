// Bounds propagation on the integer variables of a formula. Narrow ranges make smaller encodings and smaller big Ms.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Narrows the ranges by the inequalities that always hold, and removes those that the ranges decide. Gives each term
/// of an objective the origin at which it is least, and refuses one that has none.
void narrowRanges(Formula& formula);

/// Does as `narrowRanges` while constraints are still to come: it refuses nothing, and leaves the objectives alone.
void narrowAndDecide(Formula& formula);

/// Returns the narrowed ranges, and leaves those of the formula as they are. If one is empty, it returns nothing and
/// gives the formula the empty clause.
std::optional<Table<Number, Range>> impliedRanges(Formula& formula);

/// Returns the name by which a message calls a variable.
std::string nameOf(Number variable, const Formula& formula);

}  // namespace lp2x::core
