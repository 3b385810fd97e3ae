// A Summary is what `lp2x inspect` reports about an input as it was read: its kinds of rules, and the sizes and widths
// of its loops.
#pragma once

#include <string>
#include <vector>

#include "libtranslate/base/named.h"
#include "libtranslate/problem/problem.h"

namespace lp2x::core {

struct GraphSummary {
  std::vector<uint32_t> componentSizes;  ///< the sizes of the SCCs that hold a cycle, largest first
  uint32_t width = 0;
  bool widthIsLowerBound = false;  ///< elimination was too costly to finish
};

struct Summary {
  std::vector<Named<uint64_t>> counts;
  GraphSummary edges;
  std::optional<GraphSummary> dependencies;  ///< unset for a graph formula
  std::vector<std::pair<std::string, std::string>> headCycles;
};

Summary summarize(const Problem& problem);

/// Returns the positive dependency graph, with an arc from each head atom to each positive body atom.
ArcGraph dependencyGraph(const Program& program);

}  // namespace lp2x::core
