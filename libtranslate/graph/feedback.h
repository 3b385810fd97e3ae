// Finds a small feedback vertex set. The other nodes form no cycle, so an encoding can define them in one pass.
#pragma once

#include "libtranslate/graph/arc_graph.h"

namespace lp2x::core {

struct FeedbackOrder {
  std::vector<Node> feedback;  ///< every cycle has one of these nodes
  std::vector<Node> others;    ///< each of these comes after all others to which it has an arc
};

/// The search is greedy: where every node that is left has an arc to another, it takes the one with the most paths
/// through it.
FeedbackOrder feedbackOrderOf(const ArcGraph& graph);

}  // namespace lp2x::core
