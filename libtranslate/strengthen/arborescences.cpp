// Each atom of a derivation graph that holds picks one of its steps, and the picked steps must form no cycle. In an
// answer set they can be those by which the atoms are first derived, so every row that such an arborescence satisfies
// keeps the answer sets. Conversely, the picked steps lead from the root to each atom that holds.
//
// Where only one atom of a component is used outside it, a path to that atom is enough. The other atoms are then taken
// to hold just on that path, so as many steps leave each of them as enter it, and cycles off the path do no harm.
#include <map>

#include "libtranslate/base/tuning.h"
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/reduce/prober.h"
#include "libtranslate/strengthen/strengthen.h"

namespace lp2x::core {
namespace {

using GraphStep = DerivationGraph::Step;
constexpr Node kRoot = DerivationGraph::kRoot;

/// For each node, a node that stands for all those that steps connect it with, apart from the root.
std::vector<uint32_t> partsOf(const DerivationGraph& graph) {
  std::vector<Link> links;
  for (const GraphStep& step : graph.steps) {
    if (step.from != kRoot) links.push_back({index(step.from), index(step.to)});
  }
  return connectedParts(graph.holds.size(), links);
}

class ArborescenceBuilder {
 public:
  explicit ArborescenceBuilder(Formula& formula)
      : formula_(formula),
        graph_(formula.structure.derivations),
        prober_(formula),
        entering_(graph_.stepsAt(&GraphStep::to)),
        leaving_(graph_.stepsAt(&GraphStep::from)),
        parts_(partsOf(graph_)),
        usedCounts_(parts_.size()),
        picked_(graph_.steps.size()) {
    for (const Node node : atoms()) usedCounts_[parts_[index(node)]] += graph_.isUsed[node] ? 1 : 0;
  }

  void run() {
    for (const Node node : atoms()) pickOneStep(node);
    boundBySources();
    boundByLits();
    for (const Node node : atoms()) {
      if (isOnPath(node)) conserve(node);
    }
    for (const uint32_t step : upTo(picked_.size())) graph_.steps[step].lit = picked_[step];
    for (const Node node : atoms()) {
      if (isOnPath(node)) graph_.holds[node] = kFalse;
    }
    eraseIf(graph_.steps, [&](const GraphStep& step) { return isOnPath(step.to); });
  }

 private:
  IdRange<Node> atoms() const { return {1, graph_.holds.size()}; }
  bool isOnPath(Node node) const { return usedCounts_[parts_[index(node)]] <= 1; }

  /// If the literals of the steps exclude each other, one that holds together with its atom must be the one picked.
  void pickOneStep(Node node) {
    const Lit holds = graph_.holds[node];
    std::vector<Lit> lits;
    for (const uint32_t step : entering_[node]) lits.push_back(graph_.steps[step].lit);
    const bool areExclusive = !isOnPath(node) && prober_.excludeEachOther(lits);
    std::vector<Lit> options{~holds};
    for (const uint32_t position : entering_[node]) {
      const GraphStep& step = graph_.steps[position];
      const bool isPickedByLit = areExclusive && (prober_.implies(step.lit, holds) ||
                                                  (step.isForced && prober_.holds(graph_.holds[step.from])));
      picked_[position] = lits.size() == 1 ? holds : isPickedByLit ? step.lit : formula_.addVariable();
      if (isPickedByLit) formula_.addClause({~step.lit, holds});
      options.push_back(picked_[position]);
    }
    formula_.addClause(options);
    formula_.addAtMost(options, 1);
  }

  /// Of two opposite steps at most one is picked, and only if both atoms hold.
  void boundBySources() {
    std::map<std::pair<Node, Node>, std::vector<Lit>> between;
    for (const uint32_t i : upTo(picked_.size())) {
      const GraphStep& step = graph_.steps[i];
      if (step.from != kRoot) between[{step.from, step.to}].push_back(picked_[i]);
    }
    for (const auto& [ends, forward] : between) {
      std::vector<Lit> lits = forward;
      const Lit source = graph_.holds[ends.first];
      const auto backward = between.find({ends.second, ends.first});
      // Between atoms that always hold, the cuts have this row where it matters.
      if (backward != between.end() && source != kTrue && !isOnPath(ends.first))
        lits.insert(lits.end(), backward->second.begin(), backward->second.end());
      lits.push_back(~source);
      if (!isOnPath(ends.first)) formula_.addAtMost(lits, 1);
    }
  }

  /// The steps with one literal sum to at most that literal if they end at the same atom, or are opposite.
  void boundByLits() {
    std::map<Lit, std::vector<uint32_t>> stepsOfLit;
    for (const uint32_t i : upTo(picked_.size())) {
      if (picked_[i] != graph_.steps[i].lit && graph_.steps[i].lit != kTrue)
        stepsOfLit[graph_.steps[i].lit].push_back(i);
    }
    for (const auto& [lit, steps] : stepsOfLit) {
      std::map<std::pair<Node, Node>, size_t> counts;
      for (const uint32_t i : steps) ++counts[std::minmax(graph_.steps[i].from, graph_.steps[i].to)];
      std::map<std::pair<Node, Node>, std::vector<Lit>> groups;
      for (const uint32_t i : steps) {
        const std::pair<Node, Node> ends = std::minmax(graph_.steps[i].from, graph_.steps[i].to);
        groups[counts[ends] > 1 ? ends : std::pair(graph_.steps[i].to, graph_.steps[i].to)].push_back(picked_[i]);
      }
      for (auto& [ends, lits] : groups) {
        lits.push_back(~lit);
        formula_.addAtMost(lits, 1);
      }
    }
  }

  void conserve(Node node) {
    std::vector<Lit> lits{graph_.isUsed[node] ? kTrue : ~graph_.holds[node]};
    for (const uint32_t step : leaving_[node]) lits.push_back(picked_[step]);
    formula_.addClause(lits);
    formula_.addAtMost(lits, 1);
  }

  Formula& formula_;
  DerivationGraph& graph_;
  Prober prober_;
  const FlatLists<uint32_t> entering_;
  const FlatLists<uint32_t> leaving_;
  const std::vector<uint32_t> parts_;
  std::vector<uint32_t> usedCounts_;  ///< for each part
  std::vector<Lit> picked_;           ///< for each step
};

/// An atom with one step is often the choice of an arc, made in the loop. If it holds, so do the source and the literal
/// of that step, which two clauses say. So it can be the literal of a step that goes straight from that source.
bool bypassSome(Formula& formula) {
  DerivationGraph& graph = formula.structure.derivations;
  const FlatLists<uint32_t> entering = graph.stepsAt(&GraphStep::to);
  const FlatLists<uint32_t> leaving = graph.stepsAt(&GraphStep::from);
  Table<Node, bool> stays(graph.holds.size());
  bool bypassesAny = false;
  for (const Node node : IdRange<Node>(1, graph.holds.size())) {
    const auto hasNoLit = [&](uint32_t step) { return graph.steps[step].lit == kTrue; };
    if (stays[node] || entering[node].size() != 1 || !std::all_of(leaving[node].begin(), leaving[node].end(), hasNoLit))
      continue;
    const GraphStep only = graph.steps[entering[node][0]];
    const Lit holds = std::exchange(graph.holds[node], kFalse);
    formula.addClause({~holds, only.lit});
    formula.addClause({~holds, graph.holds[only.from]});
    stays[only.from] = bypassesAny = true;
    graph.isUsed[only.from] = graph.isUsed[only.from] || graph.isUsed[node];
    graph.isUsed[node] = false;
    for (const uint32_t position : leaving[node]) {
      GraphStep& step = graph.steps[position];
      step = {only.from, step.to, holds, step.isForced};
      stays[step.to] = true;
    }
  }
  return bypassesAny;
}

}  // namespace

/// A step is of no use if it cannot be taken, or if the atom follows from the root whenever it can.
void dropUselessSteps(DerivationGraph& graph) {
  const auto keyOf = [](const GraphStep& step) { return std::tuple(step.to, step.lit, step.from, !step.isForced); };
  std::sort(graph.steps.begin(), graph.steps.end(),
            [&](const GraphStep& a, const GraphStep& b) { return keyOf(a) < keyOf(b); });
  std::optional<GraphStep> last;
  std::vector<GraphStep> kept;
  for (const GraphStep& step : graph.steps) {
    if (step.from == step.to || step.lit == kFalse || graph.holds[step.from] == kFalse) continue;
    const bool isCovered = last && last->to == step.to &&
                           (last->from == kRoot ? last->lit == step.lit || last->lit == kTrue
                                                : last->lit == step.lit && last->from == step.from);
    if (!isCovered && graph.holds[step.to] != kFalse) kept.push_back(*(last = step));
  }
  graph.steps = std::move(kept);
}

void bypassSingleSteps(Formula& formula) {
  // A grounder puts a few helper atoms in a row; a longer chain can stay.
  constexpr int kRounds = 4;
  for (int round = 0; round < kRounds && bypassSome(formula); ++round) dropUselessSteps(formula.structure.derivations);
}

void buildArborescences(Formula& formula) {
  if (formula.structure.derivations.holds.size() > 1) ArborescenceBuilder(formula).run();
}

void addStepsAsArcs(Formula& formula) {
  const DerivationGraph& graph = formula.structure.derivations;
  ArcGraph arcs{graph.holds.size(), {}};
  for (const GraphStep& step : graph.steps) {
    if (step.from != kRoot && step.lit != kFalse) arcs.arcs.push_back({step.to, step.from, step.lit});
  }
  if (!arcs.arcs.empty()) formula.acyclic.append(arcs);
}

/// A unit of flow from the root to an atom has the strength of all loop formulas for that atom.
void addFlowsToTargets(Formula& formula) {
  const DerivationGraph& graph = formula.structure.derivations;
  const std::vector<uint32_t> parts = partsOf(graph);
  const FlatLists<uint32_t> entering = graph.stepsAt(&GraphStep::to);
  const auto nodesOf = FlatLists<Node>::grouped(parts.size(), [&](auto emit) {
    for (const Node node : IdRange<Node>(1, parts.size())) emit(parts[index(node)], node);
  });
  const auto isTarget = [&](Node node) {
    const auto isInner = [&](uint32_t step) { return graph.steps[step].from != kRoot; };
    return graph.holds[node] == kTrue && std::any_of(entering[node].begin(), entering[node].end(), isInner);
  };
  Amounts& amounts = formula.structure.amounts;
  for (const Span<Node> nodes : nodesOf) {
    const auto targetCount = static_cast<size_t>(std::count_if(nodes.begin(), nodes.end(), isTarget));
    for (const Node target : targetCount <= tuning().mostFlowTargets ? nodes : Span<Node>()) {
      if (!isTarget(target)) continue;
      std::map<Node, Amounts::Balance> balances{{target, {{-1}, {}}}};
      for (const Node node : nodes) {
        for (const uint32_t position : entering[node]) {
          const GraphStep& step = graph.steps[position];
          if (step.from == target || step.lit == kFalse) continue;
          const uint32_t flow = amounts.addOn(step.lit, 1);
          balances[node].terms.push_back({flow, 1});
          if (step.from != kRoot) balances[step.from].terms.push_back({flow, -1});
        }
      }
      for (auto& [node, balance] : balances) {
        balance.isEquation = true;
        if (!balance.terms.empty()) amounts.balances.push_back(std::move(balance));
      }
    }
  }
}

}  // namespace lp2x::core
