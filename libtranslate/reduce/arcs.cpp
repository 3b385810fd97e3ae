// Removes arcs and nodes that make no difference to whether there is a cycle, and so keeps the models and their number.
//
// If the only arc into a node is always present, every cycle through the node passes through the source of that arc, so
// the two can be one node; likewise for the only arc out. A self-loop is a cycle by itself, and an arc between two SCCs
// lies on none.
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// `near` is the end at which an arc must be the only one.
void contractAt(ArcGraph& graph, Node Arc::*near) {
  Table<Node, uint32_t> degree(graph.nodeCount);
  for (const Arc& arc : graph.arcs) ++degree[arc.*near];

  Equivalences merged;
  const auto asLit = [](Node node) { return pos(Atom{index(node)}); };
  // An arc that closes a cycle of such arcs stays, and becomes a self-loop.
  eraseIf(graph.arcs, [&](const Arc& arc) {
    if (arc.lit != kTrue || degree[arc.*near] != 1) return false;
    if (merged.find(asLit(arc.from)) == merged.find(asLit(arc.to))) return false;
    merged.merge(asLit(arc.from), asLit(arc.to));
    return true;
  });
  for (Arc& arc : graph.arcs) {
    for (Node* end : {&arc.from, &arc.to}) *end = Node{index(merged.find(asLit(*end)).atom())};
  }
}

}  // namespace

void contractFixedArcs(ArcGraph& graph) {
  contractAt(graph, &Arc::to);
  contractAt(graph, &Arc::from);
}

void trimArcs(Formula& formula) {
  ArcGraph graph = std::exchange(formula.acyclic, {});
  for (const Arc& arc : graph.arcs) {
    if (arc.from == arc.to) formula.addClause({~arc.lit});
  }
  eraseIf(graph.arcs, [](const Arc& arc) { return arc.from == arc.to || arc.lit == kFalse; });
  for (const ArcGraph& component : cyclicComponents(graph)) formula.acyclic.append(component);
}

}  // namespace lp2x::core
