#include "libtranslate/problem/summary.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/graph/elimination.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

GraphSummary summarizeGraph(const ArcGraph& graph) {
  GraphSummary summary;
  EliminationPlan plan;
  plan.triangleLimit = tuning().inspectedTriangles;
  for (const ArcGraph& component : cyclicComponents(graph)) {
    summary.componentSizes.push_back(component.nodeCount);
    const Elimination elimination(component, plan);
    summary.width = std::max(summary.width, elimination.width());
    summary.widthIsLowerBound = summary.widthIsLowerBound || elimination.triangles() > plan.triangleLimit;
  }
  std::sort(summary.componentSizes.begin(), summary.componentSizes.end(), std::greater<>());
  return summary;
}

template <class Items, class Predicate>
uint64_t countWhere(const Items& items, Predicate counts) {
  uint64_t count = 0;
  for (const auto& item : items) count += counts(item) ? 1 : 0;
  return count;
}

Summary summarizeForm(const Program& program) {
  // The rules that the reader adds for conditions are not the user's.
  const auto rules = [&](auto counts) {
    return countWhere(program.rules, [&](const Rule& rule) {
      return (rule.head.empty() || program.origins[rule.head[0]].kind == Origin::Input) && counts(rule);
    });
  };
  const auto isNormal = [](const Rule& rule) { return !rule.isChoice() && rule.head.size() == 1; };
  const auto isFact = [&](const Rule& rule) { return isNormal(rule) && !rule.body.weighted && rule.body.lits.empty(); };
  // Nor is the choice rule of a theory atom in a body.
  const uint64_t freed = countWhere(program.theory.atoms, [](const TheoryAtom& atom) { return atom.isExact; }) +
                         countWhere(program.theory.realAtoms, [](const RealAtom& atom) { return atom.isExact; });
  Summary summary;
  summary.counts = {
      {"atoms", countWhere(program.atoms(), [&](Atom atom) { return program.origins[atom].kind == Origin::Input; })},
      {"rules", rules([](const Rule& /*rule*/) { return true; }) - freed},
      {"facts", rules(isFact)},
      {"normal rules", rules([&](const Rule& rule) { return isNormal(rule) && !isFact(rule); })},
      {"choice rules", rules([](const Rule& rule) { return rule.isChoice(); }) - freed},
      {"disjunctive rules", rules([](const Rule& rule) { return rule.isDisjunctive(); })},
      {"constraints", rules([](const Rule& rule) { return rule.isConstraint(); })},
      {"weight bodies", rules([](const Rule& rule) { return rule.body.weighted; })},
      {"priorities", program.observed.objectives.size()},
      {"shown terms", program.observed.shown.size()},
      {"externals", program.externals.size()},
      {"assumptions", program.assumptions.size()},
      {"heuristics", program.heuristics.size()},
      {"edges", program.edges.arcs.size()},
      {"integer variables", program.observed.values.size()},
      {"theory atoms", program.theory.atoms.size() + program.theory.realAtoms.size()},
  };
  if (program.observed.hasReals())
    summary.counts.push_back({"real variables", program.observed.reals.variables.size()});
  summary.edges = summarizeGraph(program.edges);
  summary.dependencies = summarizeGraph(dependencyGraph(program));
  const auto cycles = headCycles(program, positiveComponents(program));
  if (cycles.empty()) return summary;
  const Names names(program);
  for (const auto& [first, second] : cycles) summary.headCycles.emplace_back(names.of(first), names.of(second));
  return summary;
}

Summary summarizeForm(const Formula& formula) {
  ArcGraph all = formula.acyclic;
  for (const ArcGraph& graph : formula.graphs) all.append(graph);
  Summary summary;
  summary.counts = {{"variables", formula.observed.tracked.size()},
                    {"clauses", formula.clauses.size()},
                    {"graph properties", formula.properties.size()},
                    {"edges", all.arcs.size()}};
  summary.edges = summarizeGraph(all);
  return summary;
}

}  // namespace

Summary summarize(const Problem& problem) {
  return std::visit([](const auto& form) { return summarizeForm(form); }, problem);
}

ArcGraph dependencyGraph(const Program& program) {
  ArcGraph graph{program.atomCount(), {}};
  for (const Rule rule : program.rules) {
    for (const Atom head : rule.head) {
      for (const Lit lit : rule.body.lits) {
        if (!lit.negative()) graph.arcs.push_back({Node{index(head)}, Node{index(lit.atom())}, kTrue});
      }
    }
  }
  return graph;
}

}  // namespace lp2x::core
