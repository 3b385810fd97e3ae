// The standard graph algorithms that lp2x takes from LEMON: components, minimum cuts and matchings. LEMON's headers
// stay inside algorithms.cpp.
#pragma once

#include <functional>
#include <vector>

#include "libtranslate/base/ids.h"

namespace lp2x::core {

struct Link {
  uint32_t from;
  uint32_t to;
};

/// The strongly connected components that hold a cycle.
struct Components {
  std::vector<uint32_t> of;  ///< for each node its component, or kNone if it lies on no cycle
  std::vector<uint32_t> sizes;

  template <class Id>
  bool isCyclic(Id node) const {
    return of[index(node)] != kNone;
  }

  template <class Id>
  bool together(Id a, Id b) const {
    return isCyclic(a) && of[index(a)] == of[index(b)];
  }
};

Components findComponents(uint32_t nodeCount, std::vector<Link> links);

/// Returns the number of each node's connected component, where the links count in both directions.
std::vector<uint32_t> connectedParts(uint32_t nodeCount, std::vector<Link> links);

/// Calls `visit(sink, value, isBeyond)` for each sink that `wants` accepts at its turn, with a minimum cut between node
/// 0 and it. Of all such cuts, it is the one with the fewest nodes beyond it.
void forEachMinimumCut(uint32_t nodeCount, const std::vector<Link>& links, const std::vector<int64_t>& capacities,
                       const std::vector<uint32_t>& sinks, const std::function<bool(uint32_t)>& wants,
                       const std::function<void(uint32_t, int64_t, const std::vector<bool>&)>& visit);

/// Returns the size of a largest matching in a bipartite graph whose links lead from the left side to the right.
/// `isCrowded` gets the source's side of a minimum cut, the left nodes first. Unless all left nodes are matched, those
/// on it outnumber the right ones on it and their links to the others together.
uint32_t maximumMatching(uint32_t leftCount, uint32_t rightCount, const std::vector<Link>& links,
                         std::vector<bool>* isCrowded = nullptr);

}  // namespace lp2x::core
