// Capabilities state what a target can express besides clauses. Lowering removes the rest, so that each translation is
// written once for all formats.
#pragma once

#include "libtranslate/lower/options.h"

namespace lp2x::core {

struct Capabilities {
  /// Targets of one kind get the same answer to most choices of encoding.
  enum class Kind { Rules, Sat, Smt, Milp, Cp };
  enum class Arcs {
    None,
    Graph,                 ///< clasp's graph comments
    Differences,           ///< levels in SMT
    DifferencesForCores,   ///< levels in SMT, but only for the part that is too dense to eliminate
    DifferencesOnRequest,  ///< levels in SMT only if the user asks, since the solver is quicker with clauses
    BigM,                  ///< levels in a MILP
    Bits,                  ///< pseudo-Boolean: levels in binary or graph comments, on request
    Integers,              ///< levels as integer variables, for a core that is too dense to eliminate
    Lazy,                  ///< the built-in solver, which chooses by itself how to keep them free of cycles
  };
  enum class Objectives { None, One, ByPriority };
  enum class Integers {
    None,
    Wide,  ///< the target has bounded integers, but is better off with clauses for sums of narrow ones
    Bounded,
    Any,
  };
  enum class HeadCycles {
    None,
    Lazy,        ///< a search tests each model against the head cycles
    Quantified,  ///< a QBF says that there is no unfounded set
  };

  Kind kind = Kind::Sat;
  Arcs arcs = Arcs::None;
  NativeLinears linears{};
  Objectives objectives = Objectives::None;
  Weight objectiveWeightLimit = 0;
  Weight objectiveTotalLimit = 0;
  Translation translation = Translation::Acyc;  ///< the translation that is applied unless the user names one
  Integers integers = Integers::None;
  HeadCycles headCycles = HeadCycles::None;
  bool takesHeuristics = false;  ///< the solver takes the #heuristic directives straight from the input
  bool takesResources = false;
  bool takesReals = false;
  /// True if the target's solvers bound the costs by a linear relaxation, so that cuts and lifted rows help them.
  bool hasRelaxation = false;

  bool isMilp() const { return kind == Kind::Milp; }
  bool isQbf() const { return headCycles == HeadCycles::Quantified; }
  bool isSmt() const { return kind == Kind::Smt; }
};

}  // namespace lp2x::core
