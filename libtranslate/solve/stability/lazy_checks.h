// The lazy checks test the models of a formula for cycles and unfounded sets, where neither clauses nor a propagator
// rule those out.
#pragma once

#include "libtranslate/solve/sat/refuter.h"

namespace lp2x::core {

/// Returns checks for the formula's arcs, which stay in it, and for its head cycles, which are taken out.
LazyChecks lazyChecksOf(Formula& formula, const std::function<bool()>& shouldStop);

std::unique_ptr<Refuter> checkOfCycles(ArcGraph graph);
/// Returns a check for unfounded sets in loops without disjunctions.
std::unique_ptr<Refuter> checkOfDerivations(std::shared_ptr<const Loops> loops);

}  // namespace lp2x::core
