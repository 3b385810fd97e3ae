// No strategy of optimization wins on all objectives, so they take turns, unless the solver's options name one.
#pragma once

#include "libtranslate/solve/optimize/minimization.h"

namespace lp2x::core {

/// Returns true if a strategy proves that there is no better model.
bool minimizeInTurns(Minimization& task);

}  // namespace lp2x::core
