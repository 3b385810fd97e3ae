// Linearizes the products of &nsum, since no target can multiply two variables.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Replaces the multiplications by inequalities under conditions. Their factors must have bounded ranges.
void encodeProducts(Formula& formula);

}  // namespace lp2x::core
