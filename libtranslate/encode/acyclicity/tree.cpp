// Acyclicity by tree reduction, in which each node has a height in unary. The numbers of the formulas are those in
// section 3.1 of Rankooh and Rintanen, "Propositional Encodings of Acyclicity and Reachability by using Vertex
// Elimination".
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/acyclicity/variable_grid.h"

namespace lp2x::core {
namespace {

void encodeTree(Formula& formula, const ArcGraph& graph) {
  const uint32_t highest = graph.nodeCount - 1;
  const VariableGrid grid(formula, graph.nodeCount, highest);
  // Formula (4): every node has at most the greatest height.
  const auto heightAtMost = [&](Node node, uint32_t n) { return n == highest ? kTrue : grid(node, n); };
  for (const Node node : graph.nodes()) {
    for (const uint32_t n : upTo(highest)) {
      // Formula (6): a bound on the height implies the next one.
      formula.addClause({~heightAtMost(node, n), heightAtMost(node, n + 1)});
    }
  }
  for (const Arc& arc : graph.arcs) {
    // Formula (5): a node with an arc is no leaf.
    formula.addClause({~arc.lit, ~heightAtMost(arc.from, 0)});
    for (const uint32_t n : upTo(highest)) {
      // Formula (7): an arc leads to a lower node.
      formula.addClause({~arc.lit, ~heightAtMost(arc.from, n + 1), heightAtMost(arc.to, n)});
    }
  }
}

}  // namespace

const AcyclicityEncoding kTreeReduction{Acyclicity::Tree,
                                        [](double nodes, double arcs) { return nodes * (nodes + arcs); }, encodeTree};

}  // namespace lp2x::core
