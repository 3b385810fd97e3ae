// The table of outside solvers. A row says how to run a solver and how to read its log, so that supporting a further
// one takes no other code.
#pragma once

#include <string>
#include <vector>

#include "formats/decode/solver_output.h"
#include "formats/targets.h"

namespace lp2x::core {

/// In the arguments and the settings, {input}, {solution}, {settings}, {start}, {gap}, {tolerance}, {seconds} and
/// {whole seconds} are filled in. A MILP solver writes its result to {solution}, and any other to standard output.
struct SolverSpec {
  using Texts = std::vector<std::string_view>;

  std::string name;
  std::string executable;
  std::string_view advice;  ///< where to get the solver
  Texts formats;            ///< the formats that it reads, the best one first
  Texts arguments{};
  Texts timeLimitArguments{};
  Texts lastArguments{};  ///< these follow the user's arguments
  Texts startArguments{};
  std::string_view settings{};        ///< the content of the file {settings}, to which the user's NAME=VALUE are added
  std::string_view module{};          ///< the Python module that stands in for the executable
  std::string_view package{};         ///< the package that has the module, if it goes by another name
  const Target* ownTarget = nullptr;  ///< the target of a module that reads no file
  bool takesIndicators = false;
  bool takesLazyRows = false;  ///< the solver's module takes lazy constraints
  bool takesThreadsAndSeed = false;
  bool optimizes = false;      ///< whether its own optimization is used
  bool readsCommands = false;  ///< whether it answers SMT-LIB commands on standard input as they come
  bool runsInScratch = false;  ///< the solver leaves files behind, or takes paths inside commands
  double clausesPerTerm = 0;   ///< is as in NativeLinears, unless the user names the format
  bool takesArcs = false;      ///< the solver gets graph comments, unless the user names the format
  Texts versionArguments{"--version"};
  std::string_view oneThread{};  ///< the argument that keeps it to one core

  // The next fields say how to read the log of a MILP solver.
  std::vector<Named<SolverStatus>> verdictMarks{};  ///< the first line with one of these texts gives the verdict
  std::string_view valueMark{};                     ///< the text before the objective value
  Texts boundMarks{};                               ///< the text before a lower bound
  bool logsModels = false;                          ///< the log holds each solution, as HiGHS writes them

  Weight resolution = kObjectiveResolution;
  Weight largestInteger = kUnbounded;  ///< the largest value or constant that the solver can hold
  bool addsUpRanges = false;           ///< whether the sizes of all ranges together must fit in 63 bits

  std::string_view packageName() const { return package.empty() ? module : package; }
};

const std::vector<SolverSpec>& knownSolvers();

/// Returns the row of that name, or makes one for a DIMACS or SMT-LIB solver that the command `name` starts. The
/// built-in solver has CaDiCaL's row.
SolverSpec solverNamed(std::string_view name);

}  // namespace lp2x::core
