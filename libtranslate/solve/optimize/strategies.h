#pragma once

#include "libtranslate/solve/optimize/minimization.h"
#include "libtranslate/solve/relaxation/linear_relaxations.h"

namespace lp2x::core {

/// Core-guided, climbing, improving and neighbourhood search take turns, since none wins on all objectives. Those that
/// make headway get the longer ones. True if one of them finds that there is no better model.
bool minimizeInTurns(Minimization& task, const LinearRelaxations& relaxations, const std::vector<Lit>& choices,
                     uint32_t seed);

}  // namespace lp2x::core
