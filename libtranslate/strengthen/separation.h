// Separation finds valid inequalities that a fractional point of the relaxation violates. There are exponentially many
// loop formulas and capacity cuts, so only these are added.
#pragma once

#include <functional>

#include "libtranslate/milp/relaxation.h"

namespace lp2x::core {

using OnViolatedLoop = std::function<void(const std::vector<bool>& isInside, Node target)>;

/// Finds sets of nodes that the point enters by less than it has of one node inside, the target.
void forEachViolatedLoop(const DerivationGraph& graph, const Relaxation& point, int64_t& effort,
                         const OnViolatedLoop& visit);

/// Returns violated loop formulas of the arborescences, and violated rounded capacity cuts of the load graphs. Their
/// weights may have any sign. The steps that it makes are taken off `effort`.
std::vector<AtLeast> separateCuts(const Structure& structure, const Relaxation& point, int64_t& effort);

/// Returns the violated clauses against the cycles whose arcs the point has nearly in full.
std::vector<AtLeast> separateCycles(const ArcGraph& graph, const Relaxation& point, int64_t& effort);

}  // namespace lp2x::core
