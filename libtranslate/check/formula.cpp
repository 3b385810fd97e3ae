#include "libtranslate/check/checker.h"
#include "libtranslate/check/resources.h"

namespace lp2x::core {
namespace {

/// The nodes that enabled arcs connect with `start`, followed from their `near` end to their `far` end.
Table<Node, bool> connected(const ArcGraph& graph, const Model& model, Node start, Node Arc::*near, Node Arc::*far) {
  const auto neighbours = FlatLists<Node>::grouped(graph.nodeCount, [&](auto emit) {
    for (const Arc& arc : graph.arcs) {
      if (model.holds(arc.lit)) emit(arc.*near, arc.*far);
    }
  });
  Table<Node, bool> seen(graph.nodeCount);
  seen[start] = true;
  std::vector<Node> queue{start};
  for (size_t next = 0; next < queue.size(); ++next) {
    for (const Node node : neighbours[queue[next]]) {
      if (!seen[node]) queue.push_back(node);
      seen[node] = true;
    }
  }
  return seen;
}

bool hasProperty(const ArcGraph& graph, const GraphProperty& property, const Model& model) {
  if (property.kind == GraphProperty::Acyclic) return someCycle(graph, model).empty();
  const Table<Node, bool> reached = connected(graph, model, property.from, &Arc::from, &Arc::to);
  if (property.kind == GraphProperty::Reach) return reached[property.to];
  const Table<Node, bool> reaching = connected(graph, model, property.to, &Arc::to, &Arc::from);
  for (const Node node : graph.nodes()) {
    if (reached[node] && !reaching[node]) return false;
  }
  return true;
}

bool hasUnfoundedSet(const Loops& loops, const Model& model, const Stop& stop) {
  Table<Atom, bool> isOutside(loops.atomCount(), true);
  for (const Atom member : loops.members()) isOutside[member] = false;
  return MinimalityChecker(stop).smallerModel(loops.rules, loops.restrict(model), isOutside).has_value();
}

}  // namespace

Flaw checkNumbers(const Formula& formula, const Model& model) {
  for (const Number variable : formula.ranges.ids()) {
    if (!formula.ranges[variable].contains(model.value(variable))) return "an integer is out of its range";
  }
  for (const Inequality& inequality : formula.inequalities) {
    Wide sum = 0;
    for (const NumberTerm& term : inequality.terms) sum += Wide{term.factor} * model.value(term.variable);
    if (model.holds(inequality.condition) && sum > inequality.bound) return "an inequality is violated";
  }
  for (const Resource& resource : formula.resources) {
    Usage usage;
    for (const Resource::Task& task : resource.tasks) {
      if (model.holds(task.isPresent)) usage.add(task.start.exactValueIn(model), task.length, task.use);
    }
    if (model.holds(resource.condition) && usage.peak() > resource.capacity.exactValueIn(model))
      return "a resource is overloaded";
  }
  return std::nullopt;
}

Flaw checkFormula(const Formula& formula, const Model& model, const Stop& stop) {
  for (const Span<Lit> clause : formula.clauses) {
    if (std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return model.holds(lit); })) {
      return "a clause is violated";
    }
  }
  for (const Linear& linear : formula.linears) {
    Weight sum = 0;
    for (const WeightedLit term : formula.sums[linear.sum]) sum += model.holds(term.lit) ? term.weight : 0;
    const bool met = linear.relation == Relation::AtLeast ? sum >= linear.bound : sum <= linear.bound;
    if (model.holds(linear.condition) && !met) return "a linear constraint is violated";
  }
  if (!someCycle(formula.acyclic, model).empty()) return "the arcs form a cycle";
  for (const GraphProperty& property : formula.properties) {
    if (hasProperty(formula.graphs[property.graph], property, model) != model.holds(property.holds)) {
      return fmt::format("variable {} disagrees with its graph property", signedNumber(property.holds));
    }
  }
  for (const Loops& loops : formula.headCycles) {
    if (hasUnfoundedSet(loops, model, stop)) return "atoms on a head cycle are unfounded";
  }
  return checkNumbers(formula, model);
}

}  // namespace lp2x::core
