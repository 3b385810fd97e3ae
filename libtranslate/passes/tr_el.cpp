// Tr_EL says in rules that a graph is acyclic: its nodes can be eliminated one by one, each after its edges. It is
// Definition 3.4 of Bomanson et al., "Answer Set Programming modulo Acyclicity", whose rules the numbers refer to.
#include <tuple>

#include "libtranslate/passes/passes.h"

namespace lp2x::core {
namespace {

/// The definition has one atom for each pair of nodes, so parallel edges become one that holds if any of them does.
void mergeParallelEdges(Program& program) {
  std::vector<Arc> edges = std::exchange(program.edges.arcs, {});
  const auto ends = [](const Arc& edge) { return std::tie(edge.from, edge.to); };
  std::stable_sort(edges.begin(), edges.end(), [&](const Arc& a, const Arc& b) { return ends(a) < ends(b); });
  for (auto first = edges.begin(); first != edges.end();) {
    const auto last = std::find_if(first, edges.end(), [&](const Arc& edge) { return ends(edge) != ends(*first); });
    Arc merged = *first;
    if (last - first > 1) {
      merged.lit = pos(program.addAtom());
      std::for_each(first, last, [&](const Arc& edge) { program.rules.addNormal(merged.lit.atom(), {edge.lit}); });
    }
    program.edges.arcs.push_back(merged);
    first = last;
  }
}

}  // namespace

void translateEl(Program& program) {
  mergeParallelEdges(program);
  const ArcGraph graph = std::exchange(program.edges, {});
  // Later edges get new node numbers, which keeps the names el(v) distinct if this pass runs again.
  program.edges.nodeCount = graph.nodeCount;

  Table<Node, bool> used(graph.nodeCount);
  for (const Arc& edge : graph.arcs) used[edge.from] = used[edge.to] = true;
  Table<Node, Atom> el(graph.nodeCount);
  for (const Node v : graph.nodes()) {
    if (used[v]) el[v] = program.addAtom({Origin::NodeEliminated, index(v)});
  }

  const FlatLists<Arc> leaving = graph.arcsBySource();
  std::vector<Lit> eliminatedEdges;
  for (const Node v : graph.nodes()) {
    if (!used[v]) continue;
    eliminatedEdges.clear();
    for (const Arc& edge : leaving[v]) {
      const Atom elEdge = program.addAtom({Origin::EdgeEliminated, index(v), index(edge.to)});
      // Rule (6): an absent edge is eliminated.
      program.rules.addNormal(elEdge, {~edge.lit});
      // Rule (7): an edge is eliminated once its end is.
      program.rules.addNormal(elEdge, {pos(el[edge.to])});
      eliminatedEdges.push_back(pos(elEdge));
    }
    // Rule (8): a node is eliminated once all its edges are.
    program.rules.addNormal(el[v], eliminatedEdges);
    // Rule (9): every node must be eliminated.
    program.rules.addConstraint({neg(el[v])});
  }
}

}  // namespace lp2x::core
