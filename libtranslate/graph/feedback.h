#pragma once

#include "libtranslate/graph/arc_graph.h"

namespace lp2x::core {

struct FeedbackOrder {
  std::vector<Node> feedback;  ///< every cycle has one of these
  std::vector<Node> others;    ///< each after all others to which it has an arc
};

/// Greedy: where every node that is left has an arc to another, it takes the one with the most paths through it.
FeedbackOrder feedbackOrderOf(const ArcGraph& graph);

}  // namespace lp2x::core
