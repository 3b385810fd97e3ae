#pragma once

#include <string>
#include <vector>

#include "formats/decode/solver_output.h"
#include "formats/targets.h"

namespace lp2x::core {

/// How to run an external solver. In the arguments, {input}, {solution}, {settings}, {seconds} and {whole seconds} are
/// filled in. A solver with a {solution} writes its result there, and any other to standard output.
struct SolverSpec {
  std::string_view name;
  std::string_view executable;
  std::string_view advice;                ///< where to get it
  std::vector<std::string_view> formats;  ///< those it reads, the best one first
  bool optimizes;                         ///< whether its own optimization is used
  std::vector<std::string_view> arguments;
  std::vector<std::string_view> timeLimitArguments;
  std::vector<std::string_view> lastArguments;  ///< these follow the user's
  std::string_view settings;                    ///< the content of the file {settings}
  /// How lines of its log begin that give a verdict which the solution file lacks. The first such line counts.
  std::vector<Named<SolverStatus>> logVerdicts{};
};

const std::vector<SolverSpec>& knownSolvers();

/// The row of that name, or one for a DIMACS or SMT-LIB solver that `name` starts.
SolverSpec solverNamed(std::string_view name);

}  // namespace lp2x::core
