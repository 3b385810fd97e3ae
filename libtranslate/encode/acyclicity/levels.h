// SMT and MILP targets keep the arcs of a formula and give each node a level, which must fall along each enabled arc.
// Levels tells their writers how to do that.
#pragma once

#include "libtranslate/base/ids.h"

namespace lp2x::core {

struct Levels {
  Table<Node, uint32_t> counts;    ///< for each node, how many levels its component needs
  uint32_t firstFlowNode = kNone;  ///< the components from this node on, whose arcs come last, use flows instead
  bool areAskedFor = false;  ///< the user has asked for levels, so SMT-LIB declares their logic even if there are none
};

}  // namespace lp2x::core
