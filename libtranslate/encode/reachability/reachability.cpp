// The numbers of the formulas are those of Rankooh and Rintanen, "Propositional Encodings of Acyclicity and
// Reachability by using Vertex Elimination".
#include "libtranslate/encode/reachability/reachability.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/size_limit.h"

namespace lp2x::core {
namespace {

/// For each node, a literal that implies a path to the target.
Table<Node, Lit> pathsByLength(Formula& formula, const ArcGraph& graph, Node target) {
  const FlatLists<Arc> leaving = graph.arcsBySource();
  // Formula (10): only the target is reached in no step.
  Table<Node, Lit> near(graph.nodeCount, kFalse);
  near[target] = kTrue;
  std::vector<Lit> clause;
  for (uint32_t length = 1; length < graph.nodeCount; ++length) {
    const Table<Node, Lit> nearer = near;
    for (const Node node : graph.nodes()) {
      if (node == target) continue;
      clause.assign(1, nearer[node]);
      for (const Arc& arc : leaving[node]) {
        if (nearer[arc.to] == kFalse) continue;
        clause.push_back(formula.addVariable());
        formula.addClause({~clause.back(), arc.lit});
        formula.addClause({~clause.back(), nearer[arc.to]});
      }
      if (clause.size() == 1) continue;
      near[node] = formula.addVariable();
      clause.push_back(~near[node]);
      // Formula (11): a node is near if it was, or has an arc to one that was.
      formula.addClause(clause);
    }
  }
  return near;
}

Table<Node, Lit> pathsByAcyclicity(Formula& formula, const ArcGraph& graph, Node target) {
  Table<Node, Lit> reaches(graph.nodeCount);
  // Formula (16): the target reaches itself.
  for (const Node node : graph.nodes()) reaches[node] = node == target ? kTrue : formula.addVariable();
  const FlatLists<Arc> leaving = graph.arcsBySource();
  ArcGraph used{graph.nodeCount, {}};
  std::vector<Lit> clause;
  for (const Node node : graph.nodes()) {
    if (node == target) continue;
    clause.assign(1, ~reaches[node]);
    for (const Arc& arc : leaving[node]) {
      const Lit isUsed = formula.addVariable();
      // Formula (13): a used arc is enabled.
      formula.addClause({~isUsed, arc.lit});
      // Formula (14): a used arc ends at a node that reaches the target.
      formula.addClause({~isUsed, reaches[arc.to]});
      used.arcs.push_back({arc.from, arc.to, isUsed});
      clause.push_back(isUsed);
    }
    // Formula (15): a node that reaches the target uses an arc.
    formula.addClause(clause);
  }
  formula.acyclic.append(used);
  return reaches;
}

/// For each link, a literal that implies a path between its ends.
std::vector<Lit> pathsAlongLinks(Formula& formula, const ArcGraph& graph, const Elimination& elimination) {
  std::vector<Lit> path(elimination.links().size());
  std::vector<std::pair<uint32_t, Lit>> reasons;
  for (const uint32_t link : upTo(path.size())) {
    path[link] = formula.addVariable();
    reasons.emplace_back(link, ~path[link]);
  }
  for (const Arc& arc : graph.arcs) {
    if (arc.from != arc.to) reasons.emplace_back(elimination.find(arc.from, arc.to), arc.lit);
  }
  elimination.forEachTriangle([&](uint32_t in, uint32_t out, uint32_t shortcut) {
    const Lit both = formula.addVariable();
    // Formula (24): a path through an eliminated node needs both of its parts.
    formula.addClause({~both, path[in]});
    formula.addClause({~both, path[out]});
    reasons.emplace_back(shortcut, both);
  });
  const auto clauses = FlatLists<Lit>::grouped(path.size(), [&](auto emit) {
    for (const auto& [link, lit] : reasons) emit(link, lit);
  });
  // Formula (23): a path is an arc, or leads through an eliminated node.
  for (const Span<Lit> clause : clauses) formula.addClause(clause);
  return path;
}

/// Returns false, and adds nothing, if "auto" finds elimination too costly.
bool requireByElimination(Formula& formula, const ArcGraph& graph, const PathDemand& demand,
                          const ReachabilityOptions& options) {
  const bool chosen = options.encoding == Reachability::Elimination;
  EliminationPlan plan{options.order,
                       chosen ? options.clauseLimit / 2 : tuning().reachabilityTriangles * graph.arcs.size(),
                       false,
                       {demand.target}};
  for (const Node node : graph.nodes()) {
    if (!demand.closed && demand.sources[node] != kFalse) plan.kept.push_back(node);
  }
  const Elimination elimination(graph, plan);
  if (chosen) {
    checkSizeLimit("--reachability", "ve", 2 * static_cast<double>(elimination.triangles()), options.clauseLimit);
  }
  if (elimination.triangles() > plan.triangleLimit) return false;

  const std::vector<Lit> path = pathsAlongLinks(formula, graph, elimination);
  std::vector<Lit> clause;
  for (const Node node : graph.nodes()) {
    if (node == demand.target) continue;
    clause = {~demand.condition, ~demand.sources[node]};
    if (elimination.isEliminated(node)) {
      // Formula (26): a path leads on to a node that is eliminated later.
      for (const uint32_t link : elimination.linksToLaterNodes(node)) clause.push_back(path[link]);
    } else if (const uint32_t link = elimination.find(node, demand.target); link != kNone) {
      // Formula (25): a path leads to the target.
      clause.push_back(path[link]);
    }
    formula.addClause(clause);
  }
  return true;
}

}  // namespace

void requirePaths(Formula& formula, const ArcGraph& graph, const PathDemand& demand,
                  const ReachabilityOptions& options) {
  const bool layered = options.encoding == Reachability::Explicit;
  if (layered) {
    const double estimate = graph.nodeCount * (graph.nodeCount + 2 * static_cast<double>(graph.arcs.size()));
    checkSizeLimit("--reachability", "explicit", estimate, options.clauseLimit);
  } else if (options.encoding != Reachability::Acyclicity && requireByElimination(formula, graph, demand, options)) {
    return;
  }
  const Table<Node, Lit> reaches = (layered ? pathsByLength : pathsByAcyclicity)(formula, graph, demand.target);
  for (const Node node : graph.nodes()) {
    // Formulas (12) and (17) to (19): each source reaches the target.
    formula.addClause({~demand.condition, ~demand.sources[node], reaches[node]});
  }
}

}  // namespace lp2x::core
