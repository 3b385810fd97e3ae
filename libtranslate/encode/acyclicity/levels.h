#pragma once

#include "libtranslate/base/ids.h"

namespace lp2x::core {

/// For the targets that keep the arcs of a formula and give each node a number.
struct Levels {
  Table<Node, uint32_t> counts;    ///< for each node, how many levels its component needs
  uint32_t firstFlowNode = kNone;  ///< the components from this node on, whose arcs come last, use flows instead
  bool areAskedFor = false;        ///< by name, so that SMT-LIB declares their logic even if there are none
};

}  // namespace lp2x::core
