// The line-up is the list of solvers that run for a request, one for each thread. This is where `--solver auto` makes
// its choice.
#pragma once

#include "libtranslate/solve/driver/race.h"
#include "libtranslate/solve/sat/options.h"
#include "solvers/call.h"

namespace lp2x::core {

/// Refuses a request that cannot work, or names a solver that is missing, before any input is read.
void checkRequest(const SolverRequest& request);

/// True if the request names a solver that runs as another process.
bool namesExternalSolver(const SolverRequest& request);

/// Returns one member for each thread. By default they are all the built-in solver.
std::vector<Member> lineUp(const SolverRequest& request, const Inquiry& inquiry, Report& report);

/// Notes the options that have no effect on this solver, besides those that have none on any.
void tellOfIdleOptions(std::vector<std::string> options, const SolverRequest& request, const std::string& solver,
                       Report& report);

SatOptions satOptionsOf(const SolverRequest& request);

}  // namespace lp2x::core
