// Before each solve call, the user's propagators may add literals, clauses, weight constraints and costs. Those become
// statements of the program, so every solver gets them by the usual translation, and the checker sees them too.
#pragma once

#include "libtranslate/program/builder.h"
#include "libtranslate/solve/user/user_propagators.h"

namespace lp2x::core {

/// Ends the program's step, and calls `init` of each propagator.
void initialize(UserPropagators& propagators, ProgramBuilder& program, const InputSettings& theoryOptions);

}  // namespace lp2x::core
