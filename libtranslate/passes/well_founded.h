#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// For each atom kTrue if it is derivable in every answer set, kFalse if it is in none, and otherwise itself.
/// This is the well-founded model, strengthened by the constraints `:- a.` and with a bounded search for unfounded
/// sets.
Table<Atom, Lit> wellFoundedValues(const Program& program);

}  // namespace lp2x::core
