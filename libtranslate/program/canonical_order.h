// Grounders order the same rules in different ways. Putting a program in a canonical order keeps the search from
// depending on that.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Numbers the atoms of a program as it was read in the order of the input's numbers, and sorts the rules and their
/// literals. Returns the literal that each atom has become.
Table<Atom, Lit> putInCanonicalOrder(Program& program);

}  // namespace lp2x::core
