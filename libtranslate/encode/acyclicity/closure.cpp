// Acyclicity by the transitive closure. The numbers of the formulas are those in section 3.1 of Rankooh and Rintanen,
// "Propositional Encodings of Acyclicity and Reachability by using Vertex Elimination".
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/acyclicity/variable_grid.h"

namespace lp2x::core {
namespace {

void encodeClosure(Formula& formula, const ArcGraph& graph) {
  const VariableGrid grid(formula, graph.nodeCount, graph.nodeCount - 1);
  const auto reaches = [&](Node from, Node to) { return grid(from, index(to) - (to > from ? 1 : 0)); };
  for (const Arc& arc : graph.arcs) {
    formula.addClause({~arc.lit, reaches(arc.from, arc.to)});
    // Formula (3): the end of an arc does not reach its start.
    formula.addClause({~arc.lit, ~reaches(arc.to, arc.from)});
    for (const Node third : graph.nodes()) {
      if (third == arc.from || third == arc.to) continue;
      // Formula (2): the start of an arc reaches all that its end does.
      formula.addClause({~arc.lit, ~reaches(arc.to, third), reaches(arc.from, third)});
    }
  }
}

}  // namespace

const AcyclicityEncoding kTransitiveClosure{Acyclicity::Closure, [](double nodes, double arcs) { return nodes * arcs; },
                                            encodeClosure};

}  // namespace lp2x::core
