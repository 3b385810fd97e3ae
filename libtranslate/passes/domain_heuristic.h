// Implements clasp's --dom-mod and --enum-mode=domRec, on a program as it was read.
#pragma once

#include "libtranslate/program/program.h"
#include "lp2x/settings.h"

namespace lp2x::core {

/// Gives the heuristic to those atoms that have none of their own.
void addDefaultHeuristics(Program& program, DefaultModification modification);

/// Returns the literals that go against the signs of the atoms with a level above 0, and both literals of such an atom
/// without a sign. domRec decides those atoms first, and excludes each answer's supersets. So it lists the
/// subset-minimal sets of these literals.
std::vector<Lit> disfavouredLits(const Program& program);

}  // namespace lp2x::core
