// An objective over integers has too many values to improve one by one, so it is minimized by bisection on its bound.
#pragma once

#include "libtranslate/solve/optimize/minimization.h"

namespace lp2x::core {

/// The incumbent must have a model. Returns true if it is proven that there is no better one.
bool minimizeByBisection(SatSolver& solver, Incumbent& incumbent);

}  // namespace lp2x::core
