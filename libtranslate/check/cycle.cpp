#include "libtranslate/check/stability.h"

namespace lp2x::core {

std::vector<Arc> someCycle(const ArcGraph& graph, const Model& model) {
  // Peel off the nodes that no enabled arc enters. Each node that remains is entered from another that remains.
  const FlatLists<Arc> leaving = graph.arcsBySource();
  Table<Node, uint32_t> entering(graph.nodeCount);
  for (const Arc& arc : graph.arcs) entering[arc.to] += model.holds(arc.lit) ? 1 : 0;
  std::vector<Node> peeled;
  for (const Node node : graph.nodes()) {
    if (entering[node] == 0) peeled.push_back(node);
  }
  for (size_t next = 0; next < peeled.size(); ++next) {
    for (const Arc& arc : leaving[peeled[next]]) {
      if (model.holds(arc.lit) && --entering[arc.to] == 0) peeled.push_back(arc.to);
    }
  }
  if (peeled.size() == graph.nodeCount) return {};

  Table<Node, Arc> wayIn(graph.nodeCount);
  Node start{};
  for (const Arc& arc : graph.arcs) {
    if (model.holds(arc.lit) && entering[arc.from] > 0) wayIn[start = arc.to] = arc;
  }
  for (uint32_t step = 0; step < graph.nodeCount; ++step) start = wayIn[start].from;
  std::vector<Arc> cycle{wayIn[start]};
  while (cycle.back().from != start) cycle.push_back(wayIn[cycle.back().from]);
  std::reverse(cycle.begin(), cycle.end());
  return cycle;
}

}  // namespace lp2x::core
