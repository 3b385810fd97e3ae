// Acyclicity by vertex elimination. The numbers of the formulas are those in section 4.1 of Rankooh and Rintanen,
// "Propositional Encodings of Acyclicity and Reachability by using Vertex Elimination".
#include "libtranslate/base/invariant.h"
#include "libtranslate/encode/acyclicity/acyclicity.h"

namespace lp2x::core {

ArcGraph encodeElimination(Formula& formula, const ArcGraph& graph, const Elimination& elimination) {
  const std::vector<Elimination::Link>& links = elimination.links();

  // A link that stands for just one arc needs no variable e' of its own.
  std::vector<uint32_t> arcCount(links.size());
  std::vector<Lit> present(links.size());
  for (const Arc& arc : graph.arcs) {
    const uint32_t link = elimination.find(arc.from, arc.to);
    LP2X_ASSERT(link != kNone);
    ++arcCount[link];
    present[link] = arc.lit;
  }
  for (const uint32_t link : upTo(links.size())) {
    if (links[link].derived || arcCount[link] != 1) present[link] = formula.addVariable();
  }
  // Formula (20): an enabled arc makes its link present.
  for (const Arc& arc : graph.arcs) formula.addClause({~arc.lit, present[elimination.find(arc.from, arc.to)]});

  ArcGraph core{graph.nodeCount, {}};
  for (const uint32_t link : upTo(links.size())) {
    const auto [from, to, derived] = links[link];
    const uint32_t reverse = from < to ? elimination.find(to, from) : kNone;
    // Formula (21): two opposite links are not both present.
    if (reverse != kNone) formula.addClause({~present[link], ~present[reverse]});
    if (!elimination.isEliminated(from) && !elimination.isEliminated(to)) {
      core.arcs.push_back({from, to, present[link]});
    }
  }
  elimination.forEachTriangle([&](uint32_t in, uint32_t out, uint32_t shortcut) {
    // Formula (22): two links of a triangle imply the third.
    formula.addClause({~present[in], ~present[out], present[shortcut]});
  });
  return core;
}

}  // namespace lp2x::core
