// Without integers, a program limits the load of a route by giving each route a label, deriving "X is on route R" along
// the chosen arcs, and bounding a sum for each R. The derivation graph then has a copy of one graph for each label.
// Steps with the same literal are copies of one arc, so their ends are copies of one place.
//
// Say that a further atom must hold that collects the copies of a place, for each place, and that the arcs into a place
// exclude each other, counting each step from the root as an arc of its own. Then each place has a copy that holds,
// whose derivation goes back along the one arc into each place until it meets the root. So those arcs form a forest,
// and the top of each tree has one copy that holds, whose label all places of the tree have. Hence the weights of a
// tree fit the capacity of that label, and they can flow along the arcs as in the model of Gavish and Graves.
//
// The copies then need no arborescence of their own. If the arcs between the places form no cycle, a copy is founded as
// soon as it has a step whose literal and source hold.
#include <map>

#include "libtranslate/base/sums.h"
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/reduce/prober.h"
#include "libtranslate/strengthen/strengthen.h"

namespace lp2x::core {
namespace {

class LabelledGraph {
 public:
  using Step = DerivationGraph::Step;
  static constexpr Node kStart = DerivationGraph::kRoot;

  explicit LabelledGraph(Formula& formula)
      : formula_(formula), graph_(formula.structure.derivations), placeOf_(graph_.holds.size(), kNone) {}

  void run() {
    if (!findPlaces() || !findArcs()) return;
    const bool hasWeights = findWeights();
    replaceCopiesByPlaces();
    if (!hasWeights) return;
    addFlows();
    formula_.structure.loads.push_back(std::move(load_));
  }

 private:
  /// A place is an atom that must hold, from which nothing is derived, and whose steps have no literals.
  bool findPlaces() {
    const FlatLists<uint32_t> entering = graph_.stepsAt(&Step::to);
    const FlatLists<uint32_t> leaving = graph_.stepsAt(&Step::from);
    for (const Node node : IdRange<Node>(1, graph_.holds.size())) {
      const auto collects = [&](uint32_t position) {
        const Step& step = graph_.steps[position];
        return step.lit == kTrue && step.from != kStart && placeOf_[step.from] == kNone;
      };
      if (graph_.holds[node] != kTrue || !leaving[node].empty() || entering[node].size() < 2 ||
          !std::all_of(entering[node].begin(), entering[node].end(), collects))
        continue;
      const Node place = load_.graph.addNode();
      collectors_.add(node);
      for (const uint32_t step : entering[node]) placeOf_[graph_.steps[step].from] = index(place);
    }
    return load_.graph.nodeCount > 1;
  }

  bool findArcs() {
    std::map<std::pair<uint32_t, Lit>, uint32_t> sourceOfArc;
    std::vector<std::vector<Lit>> litsInto(load_.graph.nodeCount);
    std::vector<Link> links;
    for (const Step& step : graph_.steps) {
      const uint32_t place = placeOf_[step.to];
      if (place == kNone) {
        if (placeOf_[step.from] != kNone && collectors_[Node{placeOf_[step.from]}] != step.to) return false;
        continue;
      }
      if (step.from == kStart) {
        litsInto[place].push_back(step.lit);
        continue;
      }
      const auto [arc, isNew] = sourceOfArc.try_emplace({place, step.lit}, placeOf_[step.from]);
      if (arc->second != placeOf_[step.from] || arc->second == kNone || arc->second == place) return false;
      if (isNew) litsInto[place].push_back(step.lit);
      if (isNew) load_.graph.arcs.push_back({Node{arc->second}, Node{place}, step.lit});
      links.push_back({index(step.from), index(step.to)});
    }
    labelOf_ = connectedParts(graph_.holds.size(), links);
    prober_.emplace(formula_);
    return std::all_of(litsInto.begin(), litsInto.end(),
                       [&](Span<Lit> lits) { return prober_->excludeEachOther(lits); });
  }

  /// Each label takes the first capacity on its copies that applies whenever a step from the root gives that label.
  bool findWeights() {
    std::map<Lit, Node> copyOf;
    std::map<uint32_t, std::vector<Lit>> causesOf;
    for (const Step& step : graph_.steps) {
      if (placeOf_[step.to] == kNone) continue;
      copyOf.emplace(graph_.holds[step.to], step.to);
      if (step.from == kStart) causesOf[labelOf_[index(step.to)]].push_back(graph_.holds[step.to]);
    }
    Table<Node, Weight> weightOfCopy(graph_.holds.size());
    for (const Linear& linear : formula_.linears) {
      const AtLeast row = formula_.asAtLeast(linear);
      const auto first = copyOf.find(~row.terms[0].lit);
      const auto causes = first == copyOf.end() ? causesOf.end() : causesOf.find(labelOf_[index(first->second)]);
      if (causes == causesOf.end() || totalWeight(row.terms) - row.needed <= 1 ||
          !std::all_of(causes->second.begin(), causes->second.end(),
                       [&](Lit cause) { return prober_->implies(cause, linear.condition); }))
        continue;
      for (const WeightedLit term : row.terms) {
        const auto copy = copyOf.find(~term.lit);
        if (copy != copyOf.end() && labelOf_[index(copy->second)] == causes->first)
          weightOfCopy[copy->second] = term.weight;
      }
      load_.capacity = std::max(load_.capacity, totalWeight(row.terms) - row.needed);
      causesOf.erase(causes);
    }
    load_.weights.resize(load_.graph.nodeCount, load_.capacity);
    for (const Step& step : graph_.steps) {
      if (placeOf_[step.to] == kNone) continue;
      Weight& weight = load_.weights[Node{placeOf_[step.to]}];
      weight = std::min(weight, weightOfCopy[step.to]);
    }
    return causesOf.empty() && 0 < load_.capacity && load_.capacity <= kHarmlessWeight;
  }

  /// The collectors become the nodes of the places, and the copies leave the graph.
  void replaceCopiesByPlaces() {
    const FlatLists<uint32_t> entering = graph_.stepsAt(&Step::to);
    std::vector<Step> steps;
    for (const Node node : IdRange<Node>(1, graph_.holds.size())) {
      const bool isCopy = placeOf_[node] != kNone;
      const bool isCollector =
          !isCopy && !entering[node].empty() && placeOf_[graph_.steps[entering[node][0]].from] != kNone;
      std::map<Lit, std::vector<Lit>> sourcesOf;
      for (const uint32_t position : entering[node]) {
        const Step& step = graph_.steps[position];
        sourcesOf[step.lit].push_back(graph_.holds[step.from]);
        if (!isCopy && !isCollector) steps.push_back(step);
        if (isCopy && step.from == kStart) steps.push_back({kStart, collectors_[Node{placeOf_[node]}], step.lit, true});
      }
      if (!isCopy && !isCollector) continue;
      std::vector<Lit> support{~graph_.holds[node]};
      for (auto& [lit, sources] : sourcesOf) {
        support.push_back(lit);
        sources.insert(sources.end(), {~lit, ~graph_.holds[node]});
        formula_.addClause(sources);
      }
      formula_.addClause(support);
      graph_.isUsed[node] = isCollector;
    }
    for (const Arc& arc : load_.graph.arcs)
      steps.push_back({collectors_[arc.from], collectors_[arc.to], arc.lit, true});
    for (const Node node : graph_.holds.ids())
      graph_.holds[node] = placeOf_[node] == kNone ? graph_.holds[node] : kFalse;
    graph_.steps = std::move(steps);
  }

  /// The flow on an arc is what the tree below it weighs. The top of a tree gets up to the capacity from outside.
  void addFlows() {
    Amounts& amounts = formula_.structure.amounts;
    Table<Node, Amounts::Balance> atMost(load_.graph.nodeCount);
    for (const Node place : load_.graph.nodes())
      atMost[place].expression.constant = load_.capacity - load_.weights[place];
    for (const Arc& arc : load_.graph.arcs) {
      // The amount leaves out the weight of the arc's own target.
      const Weight limit = load_.capacity - load_.weights[arc.from] - load_.weights[arc.to];
      if (limit < 0) formula_.addClause({~arc.lit});
      const uint32_t flow = amounts.addOn(arc.lit, std::max<Weight>(limit, 0));
      atMost[arc.to].terms.push_back({flow, 1});
      atMost[arc.to].expression.terms.push_back({arc.lit, load_.weights[arc.to] - load_.capacity});
      atMost[arc.from].terms.push_back({flow, -1});
      atMost[arc.from].expression.terms.push_back({arc.lit, -load_.weights[arc.to]});
    }
    for (const Node place : load_.graph.nodes()) {
      if (!atMost[place].terms.empty()) amounts.balances.push_back(std::move(atMost[place]));
    }
  }

  Formula& formula_;
  DerivationGraph& graph_;
  Table<Node, Node> collectors_;   ///< for each place
  Table<Node, uint32_t> placeOf_;  ///< for each copy
  std::vector<uint32_t> labelOf_;
  std::optional<Prober> prober_;
  LoadGraph load_;
};

}  // namespace

void findLabelledLoads(Formula& formula) { LabelledGraph(formula).run(); }

}  // namespace lp2x::core
