// From what the user asked for to a solver that is there.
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
  bool usesModule;  ///< then the executable is a Python interpreter

  /// What the solver is given of all that its format can say.
  Capabilities capabilities() const;
  /// Whether the solver itself can minimize this.
  bool canOptimize(const Objective& objective, const Formula& formula) const;
  /// Whether the user's arguments might make the solver deny a model that exists, as a gap or a cutoff does.
  bool mayBendVerdicts() const;
  /// The same for its lower bounds, which a gap leaves true.
  bool mayBendBounds() const;
  [[noreturn]] void failForMissingModule() const;
};

/// Refuses a format that the solver cannot read.
const Target& targetFor(const SolverRequest& request);

/// The native executable if there is one, and otherwise the Python module.
SolverCall findSolver(const SolverRequest& request);

}  // namespace lp2x::core
