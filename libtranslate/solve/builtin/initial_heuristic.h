#pragma once

#include "libtranslate/solve/sat/sat_solver.h"
#include "libtranslate/solve/search/instance.h"

namespace lp2x::core {

/// Starts the search where a program suggests: at its guessed atoms, with every atom false, and with its #heuristic
/// directives. Returns the literals of the guessed atoms. The instance tracks every atom.
std::vector<Lit> setInitialHeuristic(SatSolver& solver, const Instance& instance, const Problem& input);

}  // namespace lp2x::core
