// Tree reduction, as Rankooh and Rintanen state it in section 3.1: each node has a height in unary.
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/acyclicity/variable_grid.h"

namespace lp2x::core {
namespace {

void encodeTree(Formula& formula, const ArcGraph& graph) {
  const uint32_t highest = graph.nodeCount - 1;
  const VariableGrid grid(formula, graph.nodeCount, highest);
  const auto heightAtMost = [&](Node node, uint32_t n) { return n == highest ? kTrue : grid(node, n); };  // (4)
  for (const Node node : graph.nodes()) {
    for (const uint32_t n : upTo(highest)) {
      formula.addClause({~heightAtMost(node, n), heightAtMost(node, n + 1)});  // (6)
    }
  }
  for (const Arc& arc : graph.arcs) {
    formula.addClause({~arc.lit, ~heightAtMost(arc.from, 0)});  // (5)
    for (const uint32_t n : upTo(highest)) {
      formula.addClause({~arc.lit, ~heightAtMost(arc.from, n + 1), heightAtMost(arc.to, n)});  // (7)
    }
  }
}

}  // namespace

const AcyclicityEncoding kTreeReduction{Acyclicity::Tree,
                                        [](double nodes, double arcs) { return nodes * (nodes + arcs); }, encodeTree};

}  // namespace lp2x::core
