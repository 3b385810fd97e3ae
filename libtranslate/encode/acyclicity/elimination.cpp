// Rankooh and Rintanen, "Propositional Encodings of Acyclicity and Reachability by using Vertex Elimination", 4.1.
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
  for (const Arc& arc : graph.arcs) formula.addClause({~arc.lit, present[elimination.find(arc.from, arc.to)]});  // (20)

  ArcGraph core{graph.nodeCount, {}};
  for (const uint32_t link : upTo(links.size())) {
    const auto [from, to, derived] = links[link];
    const uint32_t reverse = from < to ? elimination.find(to, from) : kNone;
    if (reverse != kNone) formula.addClause({~present[link], ~present[reverse]});  // (21)
    if (!elimination.isEliminated(from) && !elimination.isEliminated(to)) {
      core.arcs.push_back({from, to, present[link]});
    }
  }
  elimination.forEachTriangle([&](uint32_t in, uint32_t out, uint32_t shortcut) {
    formula.addClause({~present[in], ~present[out], present[shortcut]});  // (22)
  });
  return core;
}

}  // namespace lp2x::core
