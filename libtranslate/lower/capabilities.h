#pragma once

#include "libtranslate/lower/options.h"

namespace lp2x::core {

/// What a target can say besides clauses. Lowering removes the rest.
struct Capabilities {
  /// The solvers of one kind answer alike.
  enum class Kind { Rules, Sat, Smt, Milp, Cp };
  enum class Arcs {
    None,
    Graph,                 ///< clasp's graph comments
    Differences,           ///< levels in SMT
    DifferencesForCores,   ///< the same, but only for what is too dense to eliminate
    DifferencesOnRequest,  ///< the same, for a solver that is quicker with clauses
    BigM,                  ///< levels in a MILP
    Bits,                  ///< pseudo-Boolean: levels in binary or graph comments, on request
    Integers,              ///< levels as integer variables, for a core that is too dense to eliminate
    Lazy,                  ///< the built-in solver, which chooses by itself how to keep them free of cycles
  };
  enum class Objectives { None, One, ByPriority };
  enum class Integers {
    None,
    Wide,  ///< bounded ones, but it is better off with clauses for sums of narrow ones
    Bounded,
    Any,
  };
  enum class HeadCycles {
    None,
    Lazy,        ///< a search tests each model against them
    Quantified,  ///< a QBF says that there is no unfounded set
  };

  Kind kind = Kind::Sat;
  Arcs arcs = Arcs::None;
  NativeLinears linears{};
  Objectives objectives = Objectives::None;
  Weight objectiveWeightLimit = 0;
  Weight objectiveTotalLimit = 0;
  Translation translation = Translation::Acyc;  ///< the default
  Integers integers = Integers::None;
  HeadCycles headCycles = HeadCycles::None;
  bool takesHeuristics = false;  ///< straight from the input
  bool takesResources = false;
  bool takesReals = false;
  /// Its solvers bound the costs by a linear relaxation, so cuts and lifted rows help them.
  bool hasRelaxation = false;

  bool isMilp() const { return kind == Kind::Milp; }
  bool isQbf() const { return headCycles == HeadCycles::Quantified; }
  bool isSmt() const { return kind == Kind::Smt; }
};

}  // namespace lp2x::core
