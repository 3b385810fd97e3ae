#pragma once

#include "libtranslate/graph/elimination.h"

namespace lp2x::core {

/// The narrowest elimination by the plan's order, by least fill, or by a sweep towards the kept nodes. Like any, it is
/// unfinished if it has more triangles than the plan allows.
Elimination narrowElimination(const ArcGraph& graph, EliminationPlan plan);

}  // namespace lp2x::core
