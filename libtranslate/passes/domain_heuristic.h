// clasp's --dom-mod and --enum-mode=domRec, for a program as it was read.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// A heuristic for whole sets of atoms. Both parts are numbered as in clasp.
struct DefaultModification {
  enum Modifier : uint32_t { None, Level, Positive, True, Negative, False, Init, Factor };
  enum Atoms : uint32_t { All = 0, OnLoops = 1, OnHeadCycles = 2, InDisjunctions = 4, InObjectives = 8, Shown = 16 };

  Modifier modifier = None;
  uint32_t atoms = All;  ///< a sum of those
};

/// Gives the heuristic to those atoms that have none of their own.
void addDefaultHeuristics(Program& program, DefaultModification modification);

/// The literals that go against the signs of the atoms with a level above 0; both for an atom without a sign. domRec
/// decides those atoms first, and excludes each answer's supersets. So it lists the subset-minimal sets of these.
std::vector<Lit> disfavouredLits(const Program& program);

}  // namespace lp2x::core
