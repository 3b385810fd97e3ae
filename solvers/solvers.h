#pragma once

#include <string>
#include <vector>

#include "formats/decode/solver_output.h"
#include "formats/targets.h"

namespace lp2x::core {

/// How to run an external solver. In the arguments and the settings, {input}, {solution}, {settings}, {tolerance},
/// {seconds} and {whole seconds} are filled in. A MILP solver writes its result to {solution}, and any other to
/// standard output.
struct SolverSpec {
  using Texts = std::vector<std::string_view>;

  std::string name;
  std::string executable;
  std::string_view advice;  ///< where to get it
  Texts formats;            ///< those it reads, the best one first
  Texts arguments{};
  Texts timeLimitArguments{};
  Texts lastArguments{};              ///< these follow the user's
  std::string_view settings{};        ///< the content of the file {settings}, to which the user's NAME=VALUE are added
  std::string_view module{};          ///< the Python module that stands in for the executable
  std::string_view package{};         ///< that has the module, if it goes by another name
  const Target* ownTarget = nullptr;  ///< for a module that reads no file
  bool takesIndicators = false;
  bool takesLazyRows = false;  ///< as a module
  bool takesThreadsAndSeed = false;
  bool optimizes = false;      ///< whether its own optimization is used
  bool readsCommands = false;  ///< whether it answers SMT-LIB commands on standard input as they come
  bool runsInScratch = false;  ///< for one that leaves files behind, or takes paths inside commands
  double clausesPerTerm = 0;   ///< as in NativeLinears, unless the user names the format
  bool takesArcs = false;      ///< as graph comments, unless the user names the format
  Texts versionArguments{"--version"};
  std::string_view oneThread{};  ///< the argument that keeps it to one core

  // What the log of a MILP solver tells.
  std::vector<Named<SolverStatus>> verdictMarks{};  ///< the first line with one of these counts
  std::string_view valueMark{};                     ///< the text before the objective value
  Texts boundMarks{};                               ///< the text before a lower bound
  bool logsModels = false;                          ///< as HiGHS writes them

  Weight resolution = kObjectiveResolution;
  Weight largestInteger = kUnbounded;  ///< among the values and the constants that it can hold
  bool addsUpRanges = false;           ///< whether the sizes of all ranges together must fit in 63 bits

  std::string_view packageName() const { return package.empty() ? module : package; }
};

const std::vector<SolverSpec>& knownSolvers();

/// The row of that name, or one for a DIMACS or SMT-LIB solver that `name` starts. The built-in solver has CaDiCaL's.
SolverSpec solverNamed(std::string_view name);

}  // namespace lp2x::core
