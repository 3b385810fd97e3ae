#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Literals that are equivalent to small functions of other literals. Constant inputs are folded away.
Lit andGate(Formula& formula, Lit a, Lit b);
Lit xorGate(Formula& formula, Lit a, Lit b, Lit c);
Lit majorityGate(Formula& formula, Lit a, Lit b, Lit c);

}  // namespace lp2x::core
