// Tells the built-in solver what the program knows about good decisions: which atoms are guessed, and which have a
// #heuristic.
#pragma once

#include "libtranslate/program/program.h"
#include "libtranslate/solve/sat/sat_solver.h"

namespace lp2x::core {

/// Makes the search start with the guessed atoms, and with the sign that its options ask for. It leaves the variables
/// before `firstVariable` as they are. `images` has the literals of the program's atoms, and of any helpers after them.
/// Returns the literals of the guessed atoms.
std::vector<Lit> setInitialHeuristic(SatSolver& solver, const Program& program, const Table<Atom, Lit>& images,
                                     uint32_t firstVariable = 1);

/// Makes the search follow the #heuristic directives.
void followHeuristics(SatSolver& solver, Span<Heuristic> heuristics, const Table<Atom, Lit>& images);

}  // namespace lp2x::core
