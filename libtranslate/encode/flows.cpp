#include "libtranslate/encode/acyclicity.h"
#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {
namespace {

/// Flows have a big M on each arc, and tolerances add up over the arcs of a node.
constexpr uint32_t kMostNodes = 1000;
constexpr size_t kMostNodesTimesArcsOfOne = 50'000;
constexpr size_t kMostGroups = 8;

bool excludeEachOther(Span<Arc> arcs, const ExclusiveGroups& groups) {
  std::vector<Lit> lits;
  for (const Arc& arc : arcs) lits.push_back(arc.lit);
  sortUnique(lits);
  if (lits.size() < arcs.size()) return false;
  const Span<uint32_t> candidates = groups.groupsOf[lits[0]].first(kMostGroups);
  return lits.size() == 1 || std::any_of(candidates.begin(), candidates.end(), [&](uint32_t group) {
           return std::all_of(lits.begin(), lits.end(),
                              [&](Lit lit) { return groups.groupsOf[lit].first(kMostGroups).contains(group); });
         });
}

bool leavesEachNodeOnce(const ArcGraph& graph, const ExclusiveGroups& groups) {
  for (const Span<Arc> leaving : graph.arcsBySource()) {
    if (leaving.size() * graph.nodeCount > kMostNodesTimesArcsOfOne || !excludeEachOther(leaving, groups)) return false;
  }
  return true;
}

}  // namespace

ArcGraph takeFlowComponents(Formula& formula, uint32_t leastNodes) {
  std::optional<ExclusiveGroups> groups;
  ArcGraph flows;
  for (ArcGraph& component : cyclicComponents(std::exchange(formula.acyclic, {}))) {
    bool fits = false;
    for (int turn = 0; turn < 2 && !fits && leastNodes <= component.nodeCount && component.nodeCount <= kMostNodes;
         ++turn) {
      if (!groups) groups.emplace(formula);
      fits = leavesEachNodeOnce(component, *groups);
      // Reversing all arcs keeps the cycles.
      for (Arc& arc : component.arcs) {
        if (!fits) std::swap(arc.from, arc.to);
      }
    }
    (fits ? flows : formula.acyclic).append(component);
  }
  return flows;
}

}  // namespace lp2x::core
