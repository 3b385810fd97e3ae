// From what the user asked for to the solvers that run.
#pragma once

#include "libtranslate/solve/driver/race.h"
#include "solvers/call.h"

namespace lp2x::core {

/// Refuses a request that cannot work, or names a solver that is missing, before any input is read.
void checkRequest(const SolverRequest& request);

/// Whether the request names a solver that runs as another process.
bool namesExternalSolver(const SolverRequest& request);

/// One member for each thread. By default that is the built-in solver, or z3 for integers that are too wide for it.
std::vector<Member> lineUp(const SolverRequest& request, const Inquiry& inquiry, Report& report);

}  // namespace lp2x::core
