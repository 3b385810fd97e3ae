// The caller's side of cube and conquer. It keeps the cubes that are open, and makes one result of theirs.
#pragma once

#include "libtranslate/solve/driver/cube.h"
#include "libtranslate/solve/driver/worker.h"

namespace lp2x::core {

/// Returns what keeps the inquiry from being split into cubes, if anything does.
std::optional<std::string_view> obstacleToCubes(const Inquiry& inquiry);

/// Answers an inquiry that has no obstacle. With `countsOnly`, the audience hears of no answer.
Outcome conquer(const Inquiry& inquiry, const LateClauses& clauses, bool countsOnly, CubePool& pool, Audience& audience,
                Report& report, const Stop& stop);

}  // namespace lp2x::core
