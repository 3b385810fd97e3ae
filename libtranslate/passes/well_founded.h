// Computes the well-founded model, strengthened by the constraints `:- a.` and with a bounded search for unfounded
// sets. Simplification removes the atoms that it decides.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Returns for each atom kTrue if it is derivable in every answer set, kFalse if it is in none, and otherwise the atom
/// itself.
Table<Atom, Lit> wellFoundedValues(const Program& program);

}  // namespace lp2x::core
