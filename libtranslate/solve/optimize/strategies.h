#pragma once

#include "libtranslate/solve/optimize/minimization.h"

namespace lp2x::core {

/// The strategies take turns, since none wins on all objectives, unless the solver's options name one. True if one of
/// them finds that there is no better model.
bool minimizeInTurns(Minimization& task);

}  // namespace lp2x::core
