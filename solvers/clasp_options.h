// clingo has many options that only tune the search. clasp gets them as they are. The built-in solver has a counterpart
// of a few, and for every other option the user gets a note that it has no effect.
#pragma once

#include "solvers/call.h"

namespace lp2x::core {

constexpr std::array<Named<Sign>, 4> kSigns{
    {{"asp", Sign::Auto}, {"pos", Sign::Positive}, {"neg", Sign::Negative}, {"rnd", Sign::Random}}};
constexpr std::array<Named<OptStrategy>, 2> kOptStrategies{
    {{"bb", OptStrategy::ModelGuided}, {"usc", OptStrategy::CoreGuided}}};

/// Returns the options that have no effect on the built-in solver.
std::vector<std::string> optionsIdleOnBuiltIn(const SolverSettings& settings);

/// Returns all settings that only steer a search, as words for clasp's command line.
std::vector<std::string> steeringOptions(const SolverSettings& settings);

/// If the solver is clasp, adds those words, the threads, the seed and the limit to its arguments. For any other
/// outside solver, returns the ones that it ignores.
std::vector<std::string> applyToExternal(SolverSettings& settings);

}  // namespace lp2x::core
