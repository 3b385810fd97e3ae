// Bounded integers and their inequalities as clauses and linear constraints over literals.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Removes all integer variables. The values and the objectives become sums of literals.
void encodeIntegers(Formula& formula);

/// Whether the order encoding, which propagates well, takes all variables and inequalities in few clauses.
bool suitsOrderEncoding(const Formula& formula);

}  // namespace lp2x::core
