// Each node has a level in binary, and an enabled arc leads to a lower level.
#include <cmath>

#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/acyclicity/variable_grid.h"

namespace lp2x::core {
namespace {

void encodeBinaryLevels(Formula& formula, const ArcGraph& graph) {
  const uint32_t bits = levelBits(graph.nodeCount);
  const VariableGrid level(formula, graph.nodeCount, bits);
  for (const Arc& arc : graph.arcs) {
    Lit greater = arc.lit;  // in the bits from this one down
    for (uint32_t bit = bits; bit-- > 0;) {
      const Lit greaterBelow = bit == 0 ? kFalse : formula.addVariable();
      if (bit > 0) formula.addClause({~greater, level(arc.from, bit), ~level(arc.to, bit)});
      formula.addClause({~greater, level(arc.from, bit), greaterBelow});
      formula.addClause({~greater, ~level(arc.to, bit), greaterBelow});
      greater = greaterBelow;
    }
  }
}

double estimate(double nodes, double arcs) { return 3 * arcs * std::ceil(std::log2(nodes)); }

}  // namespace

const AcyclicityEncoding kBinaryLevels{Acyclicity::Binary, estimate, encodeBinaryLevels};

void encodeLevelsAsLinears(Formula& formula) {
  std::vector<WeightedLit> difference;
  for (const ArcGraph& graph : cyclicComponents(std::exchange(formula.acyclic, {}))) {
    const uint32_t bits = levelBits(graph.nodeCount);
    const VariableGrid level(formula, graph.nodeCount, bits);
    for (const Arc& arc : graph.arcs) {
      difference.clear();
      for (const uint32_t bit : upTo(bits)) {
        difference.push_back({level(arc.from, bit), Weight{1} << bit});
        difference.push_back({level(arc.to, bit), -(Weight{1} << bit)});
      }
      formula.addLinear(arc.lit, formula.addSum(difference), Relation::AtLeast, 1);
    }
  }
}

}  // namespace lp2x::core
