// Separation finds valid inequalities that a fractional point of the relaxation violates. There are exponentially many
// loop formulas and capacity cuts, so only these are added.
#pragma once

#include "libtranslate/milp/relaxation.h"

namespace lp2x::core {

/// Returns violated loop formulas of the arborescences, and violated rounded capacity cuts of the load graphs. Their
/// weights may have any sign. The steps that it makes are taken off `effort`.
std::vector<AtLeast> separateCuts(const Structure& structure, const Relaxation& point, int64_t& effort);

/// Returns the violated clauses against the cycles whose arcs the point has nearly in full.
std::vector<AtLeast> separateCycles(const ArcGraph& graph, const Relaxation& point, int64_t& effort);

}  // namespace lp2x::core
