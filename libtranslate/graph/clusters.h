// Cluster cuts strengthen the linear relaxation of acyclicity: in an acyclic graph, some node of any cluster has no arc
// into that cluster (Jaakkola et al., "Learning Bayesian Network Structure using LP Relaxations"). There are
// exponentially many clusters, and this file finds those that matter.
#pragma once

#include <vector>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

/// Each node takes one of its options, which has a cost and enables arcs to some targets.
struct ChoiceGraph {
  uint32_t nodeCount = 0;
  std::vector<Node> owners;  ///< the node of each option, in ascending order
  std::vector<double> costs;
  FlatLists<Node> targets;
  FlatLists<uint32_t> rivals;  ///< further sets of options of which at most one is taken
};

/// At most `bound` of these options are taken.
struct Cut {
  std::vector<uint32_t> options;
  uint32_t bound;
};

/// Returns the cuts of the clusters that are about tight at the optimum of the linear relaxation. It approximates that
/// optimum by the volume algorithm (Barahona and Anbil), and adds violated cuts on the way. `effort` is reduced by the
/// work done.
std::vector<Cut> findClusterCuts(const ChoiceGraph& graph, int64_t& effort);

}  // namespace lp2x::core
