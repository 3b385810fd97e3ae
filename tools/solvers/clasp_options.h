// clingo's options that only tune the search, for each kind of solver.
#pragma once

#include "tools/solvers/call.h"

namespace lp2x::core {

/// The value of the last such option, in lower case.
std::optional<std::string> tuningValue(const SolverRequest& request, std::string_view name);
bool asksForDomainHeuristic(const SolverRequest& request);

/// Applies the options that the built-in solver has a counterpart of, and returns the others.
std::vector<std::string> tuneBuiltIn(const SolverRequest& request, SatOptions& options);

/// clasp gets them as arguments, and so the threads, the seed and the limit. For any other solver, returns them.
std::vector<std::string> tuneExternal(SolverRequest& request);

}  // namespace lp2x::core
