#pragma once

#include "libtranslate/milp/relaxation.h"

namespace lp2x::core {

/// Loop formulas of the arborescences and rounded capacity cuts of the load graphs that the point of the relaxation
/// violates. Their weights may have any sign. It takes the steps that it makes off `effort`.
std::vector<AtLeast> separateCuts(const Structure& structure, const Relaxation& point, int64_t& effort);

/// The clauses against the cycles of arcs that the point has nearly in full, as far as it violates them.
std::vector<AtLeast> separateCycles(const ArcGraph& graph, const Relaxation& point, int64_t& effort);

}  // namespace lp2x::core
