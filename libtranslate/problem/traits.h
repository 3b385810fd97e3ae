#pragma once

#include "libtranslate/problem/problem.h"

namespace lp2x::core {

/// What tells the kinds of solver apart, of a problem as it was read.
struct Traits {
  bool hasObjective = false;
  bool hasHeadCycles = false;
  /// It reads like a MILP: there is one objective with weights of many sizes, and little logic between the choices and
  /// their costs. A linear relaxation then says much, and cores say little. It has no loops or edges, for which the
  /// built-in solver has cuts that a MILP solver lacks.
  bool isLinear = false;
  bool hasTasks = false;  ///< in &disjoint or &cumulative
};

Traits traitsOf(const Problem& problem);

}  // namespace lp2x::core
