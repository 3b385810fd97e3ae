// Transitive closure, as Rankooh and Rintanen state it in section 3.1.
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/acyclicity/variable_grid.h"

namespace lp2x::core {
namespace {

void encodeClosure(Formula& formula, const ArcGraph& graph) {
  const VariableGrid grid(formula, graph.nodeCount, graph.nodeCount - 1);
  const auto reaches = [&](Node from, Node to) { return grid(from, index(to) - (to > from ? 1 : 0)); };
  for (const Arc& arc : graph.arcs) {
    formula.addClause({~arc.lit, reaches(arc.from, arc.to)});
    formula.addClause({~arc.lit, ~reaches(arc.to, arc.from)});  // (3)
    for (const Node third : graph.nodes()) {
      if (third == arc.from || third == arc.to) continue;
      formula.addClause({~arc.lit, ~reaches(arc.to, third), reaches(arc.from, third)});  // (2)
    }
  }
}

}  // namespace

const AcyclicityEncoding kTransitiveClosure{Acyclicity::Closure, [](double nodes, double arcs) { return nodes * arcs; },
                                            encodeClosure};

}  // namespace lp2x::core
