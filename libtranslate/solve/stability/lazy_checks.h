#pragma once

#include "libtranslate/solve/sat/refuter.h"

namespace lp2x::core {

/// Tests for the formula's arcs, which stay in it, and for its head cycles, which are taken out.
LazyChecks lazyChecksOf(Formula& formula, const std::function<bool()>& shouldStop);

std::unique_ptr<Refuter> checkOfCycles(ArcGraph graph);
/// For loops without disjunctions.
std::unique_ptr<Refuter> checkOfDerivations(Loops loops);

}  // namespace lp2x::core
