// Reads the answer from which `solve` or `translate` is to start, and judges it against the program.
#pragma once

#include "api/call.h"
#include "libtranslate/problem/problem.h"
#include "libtranslate/solve/driver/start.h"

namespace lp2x::core {

/// Says in a note what is wrong with an answer that is no whole answer set.
Start readStart(const Input& input, const Problem& problem, Call& call);

}  // namespace lp2x::core
