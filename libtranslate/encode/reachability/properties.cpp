// The numbers of the formulas are those of Rankooh and Rintanen, "Propositional Encodings of Acyclicity and
// Reachability by using Vertex Elimination".
#include "libtranslate/encode/gates.h"
#include "libtranslate/encode/reachability/reachability.h"

namespace lp2x::core {
namespace {

class PropertyEncoder {
 public:
  PropertyEncoder(Formula& formula, const ArcGraph& graph, const ReachabilityOptions& options)
      : formula_(formula), graph_(graph), options_(options) {}

  void require(const GraphProperty& property) {
    const auto [kind, graph, from, to, holds] = property;
    if (kind == GraphProperty::Acyclic) return requireAcyclic(holds);
    if (kind == GraphProperty::Reach) return requirePath(graph_, holds, from, to);
    requirePaths(formula_, graph_, {holds, closure(from, &Arc::from, &Arc::to), true, to}, options_);
  }

  void forbid(const GraphProperty& property) {
    const auto [kind, graph, from, to, holds] = property;
    if (kind == GraphProperty::Acyclic) return requireCycle(~holds);
    if (kind == GraphProperty::Reach) {
      // Formula (9): the property holds if the closure has the end of the path.
      return formula_.addClause({holds, ~closure(from, &Arc::from, &Arc::to)[to]});
    }

    // Some node that cannot reach `to` is reached: let all such nodes lead to a new one, and ask for a path there.
    const Table<Node, Lit> reachesTarget = closure(to, &Arc::to, &Arc::from);
    ArcGraph extended = graph_;
    const Node trap = extended.addNode();
    for (const Node node : graph_.nodes()) extended.arcs.push_back({node, trap, ~reachesTarget[node]});
    requirePath(extended, ~holds, from, trap);
  }

 private:
  /// Formula (8): each node gets a literal that holds at least if a path connects it with `start`.
  Table<Node, Lit> closure(Node start, Node Arc::*near, Node Arc::*far) {
    Table<Node, Lit> reached(graph_.nodeCount);
    for (const Node node : graph_.nodes()) reached[node] = node == start ? kTrue : formula_.addVariable();
    for (const Arc& arc : graph_.arcs) formula_.addClause({~arc.lit, ~reached[arc.*near], reached[arc.*far]});
    return reached;
  }

  void requirePath(const ArcGraph& graph, Lit condition, Node from, Node to) {
    PathDemand demand{condition, Table<Node, Lit>(graph.nodeCount, kFalse), false, to};
    demand.sources[from] = kTrue;
    if (from != to) requirePaths(formula_, graph, demand, options_);
  }

  void requireAcyclic(Lit condition) {
    ArcGraph guarded = graph_;
    for (Arc& arc : guarded.arcs) arc.lit = andGate(formula_, condition, arc.lit);
    formula_.acyclic.append(guarded);
  }

  /// There is a cycle if and only if some nodes each have an arc to one of them.
  void requireCycle(Lit condition) {
    std::vector<Lit> chosen;
    while (chosen.size() < graph_.nodeCount) chosen.push_back(formula_.addVariable());
    const FlatLists<Arc> leaving = graph_.arcsBySource();
    std::vector<Lit> clause;
    for (const Node node : graph_.nodes()) {
      clause.assign(1, ~chosen[index(node)]);
      for (const Arc& arc : leaving[node]) clause.push_back(andGate(formula_, arc.lit, chosen[index(arc.to)]));
      formula_.addClause(clause);
    }
    chosen.push_back(~condition);
    formula_.addClause(chosen);
  }

  Formula& formula_;
  const ArcGraph& graph_;
  const ReachabilityOptions& options_;
};

}  // namespace

void encodeProperties(Formula& formula, const ReachabilityOptions& options) {
  const std::vector<ArcGraph> graphs = std::exchange(formula.graphs, {});
  for (const GraphProperty& property : std::exchange(formula.properties, {})) {
    PropertyEncoder encoder(formula, graphs[property.graph], options);
    if (property.holds != kFalse) encoder.require(property);
    if (property.holds != kTrue) encoder.forbid(property);
  }
}

}  // namespace lp2x::core
