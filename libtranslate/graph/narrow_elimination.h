// The time of a model counter grows with the width of its formula, so it pays to try several orders of elimination.
#pragma once

#include "libtranslate/graph/elimination.h"

namespace lp2x::core {

/// Returns the narrowest of the eliminations by the plan's order, by least fill, and by a sweep towards the kept nodes.
/// The result is unfinished if it has more triangles than the plan allows.
Elimination narrowElimination(const ArcGraph& graph, EliminationPlan plan);

}  // namespace lp2x::core
