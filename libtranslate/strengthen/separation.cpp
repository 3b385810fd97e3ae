// If an atom of a set holds, a picked step enters the set. That is the loop formula of the set, and a minimum cut
// between the root and the atom finds the one that a point violates most. As each atom that holds has one picked step,
// the same cut can be said of the steps inside the set, which are often fewer.
//
// The arcs inside a set of a load graph form at least as many trees as its weight needs, so there are that many fewer
// arcs than nodes. Such sets are sought greedily.
#include "libtranslate/strengthen/separation.h"

#include <cmath>
#include <set>

#include "libtranslate/base/tuning.h"
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/strengthen/strengthen.h"

namespace lp2x::core {
namespace {

AtLeast loopFormulaOf(const DerivationGraph& graph, const std::vector<bool>& isInside, Node target) {
  AtLeast entering{{{graph.holds[target], -1}}, 0};
  AtLeast inside = entering;
  for (const DerivationGraph::Step& step : graph.steps) {
    if (!isInside[index(step.to)]) continue;
    isInside[index(step.from)] ? inside.terms.push_back({step.lit, -1}) : entering.terms.push_back({step.lit, 1});
  }
  for (const Node node : graph.holds.ids()) {
    if (isInside[index(node)]) inside.terms.push_back({graph.holds[node], 1});
  }
  return entering.terms.size() <= inside.terms.size() ? entering : inside;
}

class CapacitySeparator {
 public:
  CapacitySeparator(const LoadGraph& load, const Relaxation& point)
      : load_(load), neighbours_(FlatLists<Share>::grouped(load.graph.nodeCount, [&](auto emit) {
          for (const Arc& arc : load.graph.arcs) {
            const double share = point.value(arc.lit);
            if (share < 1e-6) continue;
            emit(arc.from, Share{arc.to, share});
            emit(arc.to, Share{arc.from, share});
          }
        })) {}

  void separate(int64_t& effort, std::vector<AtLeast>& cuts) const {
    std::set<std::vector<Node>> sets;
    for (const Node seed : load_.graph.nodes()) {
      if ((effort -= static_cast<int64_t>(load_.graph.nodeCount) * load_.graph.nodeCount) <= 0) break;
      std::vector<Node> set = mostViolatedSetAround(seed);
      std::sort(set.begin(), set.end());
      if (!set.empty() && sets.insert(set).second) cuts.push_back(cutFor(set));
    }
    effort -= static_cast<int64_t>(sets.size() * load_.graph.arcs.size());
  }

 private:
  struct Share {
    Node node;
    double share;
  };

  Weight mostArcsIn(size_t size, Weight weight) const {
    return static_cast<Weight>(size) - std::max<Weight>(1, (weight + load_.capacity - 1) / load_.capacity);
  }

  /// It adds the node that is tied most closely to the set, for as long as there is one.
  std::vector<Node> mostViolatedSetAround(Node next) const {
    std::vector<double> ties(load_.graph.nodeCount);
    std::vector<Node> set;
    size_t bestSize = 0;
    double worst = tuning().cutViolation;
    double inside = 0;
    Weight weight = 0;
    do {
      set.push_back(next);
      inside += std::exchange(ties[index(next)], -std::numeric_limits<double>::infinity());
      weight += load_.weights[next];
      for (const auto [node, share] : neighbours_[next]) ties[index(node)] += share;
      if (const double violation = inside - static_cast<double>(mostArcsIn(set.size(), weight)); violation > worst) {
        worst = violation;
        bestSize = set.size();
      }
      next = Node{static_cast<uint32_t>(std::max_element(ties.begin(), ties.end()) - ties.begin())};
    } while (ties[index(next)] >= 0 && set.size() < ties.size());
    set.resize(bestSize);
    return set;
  }

  AtLeast cutFor(const std::vector<Node>& set) const {
    Table<Node, bool> isInside(load_.graph.nodeCount);
    Weight weight = 0;
    for (const Node node : set) {
      isInside[node] = true;
      weight += load_.weights[node];
    }
    AtLeast cut{{}, -mostArcsIn(set.size(), weight)};
    for (const Arc& arc : load_.graph.arcs) {
      if (isInside[arc.from] && isInside[arc.to]) cut.terms.push_back({arc.lit, -1});
    }
    return cut;
  }

  const LoadGraph& load_;
  const FlatLists<Share> neighbours_;
};

}  // namespace

void forEachViolatedLoop(const DerivationGraph& graph, const Relaxation& point, int64_t& effort,
                         const OnViolatedLoop& visit) {
  constexpr double kUnit = 1e6;
  std::vector<Link> links;
  std::vector<int64_t> capacities;
  for (const DerivationGraph::Step& step : graph.steps) {
    const int64_t capacity = std::llround(kUnit * point.value(step.lit));
    if (capacity <= 0) continue;
    links.push_back({index(step.from), index(step.to)});
    capacities.push_back(capacity);
  }
  const auto demandOf = [&](uint32_t node) { return point.value(graph.holds[Node{node}]) - tuning().cutViolation; };
  std::vector<uint32_t> targets;
  for (const uint32_t node : IdRange<uint32_t>(1, graph.holds.size())) {
    if (demandOf(node) > 0) targets.push_back(node);
  }
  std::stable_sort(targets.begin(), targets.end(), [&](uint32_t a, uint32_t b) { return demandOf(a) > demandOf(b); });
  std::vector<bool> isCutOff(graph.holds.size());
  const auto wants = [&](uint32_t target) { return !isCutOff[target] && effort > 0; };
  forEachMinimumCut(graph.holds.size(), links, capacities, targets, wants,
                    [&](uint32_t target, int64_t flow, const std::vector<bool>& isInside) {
                      effort -= static_cast<int64_t>(30 * (links.size() + isInside.size()));
                      if (static_cast<double>(flow) >= kUnit * demandOf(target)) return;
                      for (const uint32_t node : upTo(isInside.size()))
                        isCutOff[node] = isCutOff[node] || isInside[node];
                      visit(isInside, Node{target});
                      effort -= static_cast<int64_t>(graph.steps.size());
                    });
}

std::vector<AtLeast> separateCuts(const Structure& structure, const Relaxation& point, int64_t& effort) {
  std::vector<AtLeast> cuts;
  if (const DerivationGraph& graph = structure.derivations; !graph.steps.empty()) {
    forEachViolatedLoop(graph, point, effort, [&](const std::vector<bool>& isInside, Node target) {
      cuts.push_back(loopFormulaOf(graph, isInside, target));
    });
  }
  for (const LoadGraph& load : structure.loads) CapacitySeparator(load, point).separate(effort, cuts);
  return cuts;
}

std::vector<AtLeast> separateCycles(const ArcGraph& graph, const Relaxation& point, int64_t& effort) {
  ArcGraph heavy{graph.nodeCount, {}};
  uint32_t atomCount = 1;
  for (const Arc& arc : graph.arcs) {
    if (point.value(arc.lit) <= 0.5) continue;
    heavy.arcs.push_back(arc);
    atomCount = std::max(atomCount, index(arc.lit.atom()) + 1);
  }
  effort -= static_cast<int64_t>(graph.arcs.size() + 30 * heavy.arcs.size());
  if (heavy.arcs.empty()) return {};
  Model rounded(atomCount);
  for (const Arc& arc : heavy.arcs) rounded.set(arc.lit);
  std::vector<AtLeast> cuts;
  for (const Span<Lit> cycle : findCycles(heavy, rounded)) {
    std::vector<Lit> lits(cycle.begin(), cycle.end());
    sortUnique(lits);
    AtLeast clause{{}, 1};
    double violation = 1;
    for (const Lit lit : lits) {
      clause.terms.push_back({~lit, 1});
      violation -= point.value(~lit);
    }
    if (violation > tuning().cutViolation) cuts.push_back(std::move(clause));
  }
  return cuts;
}

void addSeparatedCuts(Formula& formula, const FlatLists<Lit>& optional, Report& report) {
  const auto addOptional = [&] {
    for (const Span<Lit> clause : optional) formula.addClause(clause);
  };
  const Structure& structure = formula.structure;
  const bool hasCuts = !structure.derivations.steps.empty() || !structure.loads.empty();
  if ((!hasCuts && optional.empty()) || !Relaxation::suits(formula)) return addOptional();
  Relaxation relaxation(formula);
  DualSimplex& simplex = relaxation.simplex();
  int64_t effort = tuning().separationEffort;
  const auto solve = [&] { return simplex.solve(effort) == DualSimplex::Status::Optimal; };

  bool isSolved = solve();
  const double without = simplex.cost();
  for (const Span<Lit> clause : optional) relaxation.add({{{clause[0], 1}, {clause[1], 1}}, 1});
  isSolved = isSolved && solve();
  if (!isSolved || hasCuts || simplex.cost() > without + tuning().leastBoundGain * std::abs(without)) addOptional();

  std::vector<std::pair<uint32_t, AtLeast>> cuts;
  size_t termCount = 0;
  uint64_t rounds = 0;
  for (; isSolved && termCount < tuning().cutTerms; ++rounds) {
    std::vector<AtLeast> found = separateCuts(structure, relaxation, effort);
    if (found.empty()) break;
    for (AtLeast& cut : found) {
      termCount += cut.terms.size();
      cuts.emplace_back(relaxation.add(cut), cut);
    }
    isSolved = solve();
  }
  eraseIf(cuts, [&](const auto& cut) { return simplex.slack(cut.first) > tuning().cutSlack; });
  for (auto& [row, cut] : cuts) formula.addAtLeast(std::move(cut));
  report.finished("separation", {{"cuts", cuts.size()}, {"rounds", rounds}});
}

}  // namespace lp2x::core
