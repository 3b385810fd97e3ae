// A polarity analysis of a program. It tells the passes for MILP which direction of an atom's definition matters, so
// that they can drop the other.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Tells for each literal of a normalized program whether anything may need it to be true. Where nothing needs an atom
/// to be true, it may hold without a derivation; where nothing needs it to be false, it may fail in spite of one.
/// Either way, what is observed stays the same.
Table<Lit, bool> findDemands(const Program& program);

}  // namespace lp2x::core
