// Traits are the features of a problem by which `--solver auto` chooses a solver.
#pragma once

#include "libtranslate/problem/problem.h"

namespace lp2x::core {

struct Traits {
  bool hasObjective = false;
  bool hasHeadCycles = false;
  /// True if the program reads like a MILP: it has one objective with weights of many sizes, and little logic between
  /// the choices and their costs. A linear relaxation then says much, and cores say little. It must have no loops or
  /// edges, for which the built-in solver has cuts that a MILP solver lacks.
  bool isLinear = false;
  bool hasTasks = false;  ///< the program has &disjoint or &cumulative
};

Traits traitsOf(const Problem& problem);

}  // namespace lp2x::core
