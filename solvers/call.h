// A SolverRequest is what the user has asked for, and a SolverCall is an outside solver that has been found on this
// machine to match it.
#pragma once

#include "libtranslate/base/stop.h"
#include "libtranslate/base/stopwatch.h"
#include "libtranslate/solve/sat/options.h"
#include "solvers/solvers.h"

namespace lp2x::core {

struct SolverRequest : SolverSettings {
  double timeLimit = 0;  ///< counted from the start of `clock`; 0 for none
  Stopwatch clock{};
  Stop stop{};
};

struct SolverCall {
  SolverRequest request;
  SolverSpec spec;
  const Target* target;
  std::string executable;
  bool usesModule;  ///< if true, the executable is a Python interpreter

  /// Returns what the solver is given of all that its format can express.
  Capabilities capabilities() const;
  /// True if the solver itself can minimize this objective.
  bool canOptimize(const Objective& objective, const Formula& formula) const;
  /// True if the user's arguments might make the solver deny a model that exists, as a gap or a cutoff does.
  bool mayBendVerdicts() const;
  /// True if the user's arguments might make the solver's lower bounds wrong. A gap leaves them true.
  bool mayBendBounds() const;
  [[noreturn]] void failForMissingModule() const;
};

/// Returns the format that the solver is handed. Refuses one that it cannot read.
const Target& targetFor(const SolverRequest& request);

/// Finds the native executable if there is one, and otherwise the Python module.
SolverCall findSolver(const SolverRequest& request);

}  // namespace lp2x::core
