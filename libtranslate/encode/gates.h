// Tseitin gates for the adders and the binary encodings. Each returns a literal that is equivalent to a small function
// of other literals, and folds constant inputs away.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

Lit andGate(Formula& formula, Lit a, Lit b);
Lit xorGate(Formula& formula, Lit a, Lit b, Lit c);
Lit majorityGate(Formula& formula, Lit a, Lit b, Lit c);

}  // namespace lp2x::core
