// Lookahead chooses the variable on which a cube is split, as in cube and conquer (Heule, Kullmann, Wieringa and
// Biere).
#pragma once

#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

/// Returns the position of the candidate whose two values propagate most, among those with the highest activity. It
/// returns nothing if propagation settles them all, or refutes the assumptions.
std::optional<uint32_t> lookAhead(SteerableCdcl& cdcl, Span<Lit> assumptions, Span<Lit> candidates);

}  // namespace lp2x::core
