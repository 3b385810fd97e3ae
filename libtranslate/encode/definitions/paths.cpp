#include "libtranslate/encode/definitions/paths.h"

#include "libtranslate/encode/definitions/size.h"
#include "libtranslate/graph/narrow_elimination.h"

namespace lp2x::core {
namespace {

DefinedPaths pathsIn(Circuit& circuit, const ArcGraph& graph, std::vector<Node> kept,
                     const DefinitionOptions& options) {
  Elimination elimination =
      narrowElimination(graph, {options.order, options.clauseLimit / kClausesOfAGate, false, std::move(kept)});
  checkGateCount(elimination.triangles(), options.clauseLimit);
  return {circuit, graph, std::move(elimination)};
}

Lit hasProperty(Circuit& circuit, const ArcGraph& graph, const GraphProperty& property,
                const DefinitionOptions& options) {
  Lit isViolated = kFalse;
  if (property.kind == GraphProperty::Acyclic) {
    pathsIn(circuit, graph, {}, options).forEachRoundTrip([&](Lit there, Lit back) {
      isViolated = circuit.orBoth(isViolated, there, back);
    });
    return ~isViolated;
  }
  const Table<Node, Lit> reaching = pathsIn(circuit, graph, {property.to}, options).reaching(property.to);
  if (property.kind == GraphProperty::Reach) return reaching[property.from];
  ArcGraph reversed = graph;
  for (Arc& arc : reversed.arcs) std::swap(arc.from, arc.to);
  const Table<Node, Lit> reached = pathsIn(circuit, reversed, {property.from}, options).reaching(property.from);
  for (const Node node : graph.nodes()) isViolated = circuit.orBoth(isViolated, reached[node], ~reaching[node]);
  return ~isViolated;
}

}  // namespace

DefinedPaths::DefinedPaths(Circuit& circuit, const ArcGraph& graph, Elimination elimination)
    : circuit_(circuit),
      nodeCount_(graph.nodeCount),
      elimination_(std::move(elimination)),
      lits_(elimination_.links().size(), kFalse) {
  for (const Arc& arc : graph.arcs) {
    if (arc.from == arc.to) {
      selfLoops_.push_back(arc.lit);
    } else {
      Lit& lit = lits_[elimination_.find(arc.from, arc.to)];
      lit = circuit.either(lit, arc.lit);
    }
  }
  // The links of a node are complete by the time that it is eliminated.
  elimination_.forEachTriangle([&](uint32_t in, uint32_t out, uint32_t shortcut) {
    lits_[shortcut] = circuit.orBoth(lits_[shortcut], lits_[in], lits_[out]);
  });
}

/// The first node on a path that outlives its start is the end of a link from there.
Table<Node, Lit> DefinedPaths::reaching(Node kept) {
  Table<Node, Lit> reaches(nodeCount_, kFalse);
  reaches[kept] = kTrue;
  const std::vector<Node>& order = elimination_.order();
  for (auto from = order.rbegin(); from != order.rend(); ++from) {
    forEachLinkOnward(*from,
                      [&](Node to, Lit link) { reaches[*from] = circuit_.orBoth(reaches[*from], link, reaches[to]); });
  }
  return reaches;
}

void defineAcyclicity(Formula& formula, const DefinitionOptions& options) {
  const ArcGraph graph = std::exchange(formula.acyclic, {});
  Circuit circuit(formula);
  pathsIn(circuit, graph, {}, options).forEachRoundTrip([&](Lit there, Lit back) {
    formula.addClause({~there, ~back});
  });
}

void defineProperties(Formula& formula, const DefinitionOptions& options) {
  const std::vector<ArcGraph> graphs = std::exchange(formula.graphs, {});
  Circuit circuit(formula);
  for (const GraphProperty& property : std::exchange(formula.properties, {})) {
    const Lit holds = hasProperty(circuit, graphs[property.graph], property, options);
    formula.addClause({~property.holds, holds});
    formula.addClause({property.holds, ~holds});
  }
}

}  // namespace lp2x::core
