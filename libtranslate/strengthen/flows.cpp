// Finds the components in which at most one arc can leave each node. There the enabled arcs are acyclic exactly if they
// all lead to nodes without an arc, that is, if each node with an arc can send a unit of flow to one without. So flows
// allow the same arcs as levels do, with a far tighter relaxation. Reversing all arcs keeps the cycles.
#include "libtranslate/base/tuning.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {
namespace {

bool excludeEachOther(Span<Arc> arcs, const ExclusiveGroups& groups) {
  std::vector<Lit> lits;
  for (const Arc& arc : arcs) lits.push_back(arc.lit);
  sortUnique(lits);
  if (lits.size() < arcs.size()) return false;
  const Span<uint32_t> candidates = groups.groupsOf[lits[0]].first(tuning().flowGroups);
  return lits.size() == 1 || std::any_of(candidates.begin(), candidates.end(), [&](uint32_t group) {
           return std::all_of(lits.begin(), lits.end(),
                              [&](Lit lit) { return groups.groupsOf[lit].first(tuning().flowGroups).contains(group); });
         });
}

bool leavesEachNodeOnce(const ArcGraph& graph, const ExclusiveGroups& groups) {
  for (const Span<Arc> leaving : graph.arcsBySource()) {
    if (leaving.size() * graph.nodeCount > kSafeBigM || !excludeEachOther(leaving, groups)) return false;
  }
  return true;
}

/// If neither direction fits, the graph stays as it was.
bool orientForFlow(ArcGraph& graph, const ExclusiveGroups& groups) {
  if (leavesEachNodeOnce(graph, groups)) return true;
  ArcGraph reversed = graph;
  for (Arc& arc : reversed.arcs) std::swap(arc.from, arc.to);
  if (!leavesEachNodeOnce(reversed, groups)) return false;
  graph = std::move(reversed);
  return true;
}

}  // namespace

ArcGraph takeFlowComponents(Formula& formula, uint32_t leastNodes) {
  std::optional<ExclusiveGroups> groups;
  ArcGraph flows;
  for (ArcGraph& component : cyclicComponents(std::exchange(formula.acyclic, {}))) {
    const bool sizeFits = leastNodes <= component.nodeCount && component.nodeCount <= tuning().mostFlowNodes;
    if (sizeFits && !groups) groups.emplace(formula);
    const bool fits = sizeFits && orientForFlow(component, *groups);
    (fits ? flows : formula.acyclic).append(component);
  }
  return flows;
}

}  // namespace lp2x::core
