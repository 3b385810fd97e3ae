// clingo's options that only tune the search, for each kind of solver.
#pragma once

#include "solvers/call.h"

namespace lp2x::core {

/// Sets what the built-in solver has a counterpart of, and returns the other options, which have no effect on it.
std::vector<std::string> applyToBuiltIn(const SolverSettings& settings, SatOptions& options);

/// The settings that only steer a search, as clasp's options.
std::vector<std::string> steeringOptions(const SolverSettings& settings);

/// clasp gets those as arguments, and so the threads, the seed and the limit. For any other solver, returns them.
std::vector<std::string> applyToExternal(SolverSettings& settings);

constexpr std::array<Named<Sign>, 4> kSigns{
    {{"asp", Sign::Auto}, {"pos", Sign::Positive}, {"neg", Sign::Negative}, {"rnd", Sign::Random}}};
constexpr std::array<Named<OptStrategy>, 2> kOptStrategies{
    {{"bb", OptStrategy::ModelGuided}, {"usc", OptStrategy::CoreGuided}}};

/// The value of the last such option, in lower case.
std::optional<std::string> claspValue(const SolverSettings& settings, std::string_view name);
bool asksForDomainHeuristic(const SolverSettings& settings);

}  // namespace lp2x::core
