#include "libtranslate/graph/arc_graph.h"

#include "libtranslate/graph/algorithms.h"

namespace lp2x::core {
namespace {

/// Breadth-first search from node 0 back to itself, in a strongly connected graph.
void addShortestCycle(const ArcGraph& component, FlatLists<Lit>& cycles) {
  constexpr Node kStart{0};
  const FlatLists<Arc> leaving = component.arcsBySource();
  Table<Node, const Arc*> reachedBy(component.nodeCount);
  std::vector<Node> queue{kStart};
  for (size_t next = 0; reachedBy[kStart] == nullptr; ++next) {
    for (const Arc& arc : leaving[queue[next]]) {
      if (reachedBy[arc.to] != nullptr) continue;
      reachedBy[arc.to] = &arc;
      queue.push_back(arc.to);
    }
  }
  Node node = kStart;
  do {
    cycles.push(reachedBy[node]->lit);
    node = reachedBy[node]->from;
  } while (node != kStart);
  cycles.close();
}

}  // namespace

void ArcGraph::append(const ArcGraph& other) {
  const uint32_t first = index(addNodes(other.nodeCount));
  for (const Arc& arc : other.arcs) {
    arcs.push_back({Node{first + index(arc.from)}, Node{first + index(arc.to)}, arc.lit});
  }
}

FlatLists<Arc> ArcGraph::arcsBySource() const {
  return FlatLists<Arc>::grouped(nodeCount, [&](auto emit) {
    for (const Arc& arc : arcs) emit(arc.from, arc);
  });
}

std::vector<ArcGraph> cyclicComponents(const ArcGraph& graph) {
  std::vector<Link> links;
  links.reserve(graph.arcs.size());
  for (const Arc& arc : graph.arcs) links.push_back({index(arc.from), index(arc.to)});
  const Components components = findComponents(graph.nodeCount, std::move(links));

  std::vector<ArcGraph> parts(components.sizes.size());
  Table<Node, Node> local(graph.nodeCount);
  for (const Node node : graph.nodes()) {
    if (components.isCyclic(node)) local[node] = parts[components.of[index(node)]].addNode();
  }
  for (const Arc& arc : graph.arcs) {
    if (!components.together(arc.from, arc.to)) continue;
    parts[components.of[index(arc.from)]].arcs.push_back({local[arc.from], local[arc.to], arc.lit});
  }
  return parts;
}

FlatLists<Lit> findCycles(const ArcGraph& graph, const Model& model) {
  ArcGraph enabled = graph;
  eraseIf(enabled.arcs, [&](const Arc& arc) { return !model.holds(arc.lit); });
  FlatLists<Lit> cycles;
  for (const ArcGraph& component : cyclicComponents(enabled)) addShortestCycle(component, cycles);
  return cycles;
}

}  // namespace lp2x::core
