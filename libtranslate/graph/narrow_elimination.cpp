// Greedy orders do well on graphs like trees, and badly on grids, where they leave regions with long borders. A sweep
// does the opposite.
#include "libtranslate/graph/narrow_elimination.h"

namespace lp2x::core {
namespace {

/// The reverse of a search in breadth that ignores directions (Cuthill and McKee). It starts at the kept nodes, and in
/// any other part at a node of least degree.
Table<Node, uint32_t> placesInASweep(const ArcGraph& graph, std::vector<Node> starts) {
  const auto neighbours = FlatLists<Node>::grouped(graph.nodeCount, [&](auto emit) {
    for (const Arc& arc : graph.arcs) {
      emit(arc.from, arc.to);
      emit(arc.to, arc.from);
    }
  });
  const auto keptCount = static_cast<std::ptrdiff_t>(starts.size());
  for (const Node node : graph.nodes()) starts.push_back(node);
  std::stable_sort(starts.begin() + keptCount, starts.end(),
                   [&](Node a, Node b) { return neighbours[a].size() < neighbours[b].size(); });

  Table<Node, uint32_t> places(graph.nodeCount);
  std::vector<Node> reached;
  const auto reach = [&](Node node) {
    if (places[node] != 0) return;
    places[node] = graph.nodeCount - static_cast<uint32_t>(reached.size());
    reached.push_back(node);
  };
  size_t next = 0;
  for (const Node start : starts) {
    for (reach(start); next < reached.size(); ++next) {
      for (const Node node : neighbours[reached[next]]) reach(node);
    }
  }
  return places;
}

}  // namespace

Elimination narrowElimination(const ArcGraph& graph, EliminationPlan plan) {
  Elimination best(graph, plan);
  const auto tryPlan = [&, limit = plan.triangleLimit] {
    // One that is as narrow has not many more triangles, so a wide one is given up early.
    plan.triangleLimit = std::min(limit, 16 * best.triangles() + graph.nodeCount);
    Elimination other(graph, plan);
    if (other.triangles() <= plan.triangleLimit && (best.triangles() > limit || other.width() <= best.width()))
      best = std::move(other);
  };
  if (std::exchange(plan.order, EliminationOrder::MinFill) != EliminationOrder::MinFill) tryPlan();
  plan.places = placesInASweep(graph, plan.kept);
  tryPlan();
  return best;
}

}  // namespace lp2x::core
