#pragma once

#include "libtranslate/solve/optimize/minimization.h"

namespace lp2x::core {

/// For an objective over integers, of which the incumbent has a model. True if there is no better one.
bool minimizeByBisection(SatSolver& solver, Incumbent& incumbent);

}  // namespace lp2x::core
