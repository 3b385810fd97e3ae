#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// For a program as it was read. Numbers the atoms as the input does and sorts the rules and their literals, so that
/// nothing after this depends on the order in which the rules came.
/// Returns what has become of each atom.
Table<Atom, Lit> putInCanonicalOrder(Program& program);

}  // namespace lp2x::core
