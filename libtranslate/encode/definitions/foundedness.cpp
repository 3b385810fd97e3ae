// Where each rule needs only one atom of the SCC, as for reachability, founded means that a path leads out of it.
//
// Any other SCC has its least model unfolded (Eiter, Hecher and Kiesel, "Treewidth-aware cycle breaking"). Without some
// feedback atoms it has no loop, so a sweep derives all that follows from those derived so far. Each sweep that is not
// the last derives one more, so there are as many sweeps as feedback atoms. If those are founded, the completion sees
// to the rest.
#include "libtranslate/encode/definitions/foundedness.h"

#include "libtranslate/encode/definitions/size.h"
#include "libtranslate/graph/feedback.h"
#include "libtranslate/graph/narrow_elimination.h"

namespace lp2x::core {
namespace {

class Foundedness {
 public:
  Foundedness(Circuit& circuit, const Loops& loops) : circuit_(circuit), loops_(loops) {}

  void define(const DefinitionOptions& options) {
    // Node 0 is the outside, and each member has the node of its number.
    ArcGraph needs{loops_.memberCount + 1, {}};
    bool isLinear = true;
    for (const Rule rule : loops_.rules) {
      for (const Lit lit : rule.body.lits) {
        if (loops_.isInternal(lit)) needs.arcs.push_back({nodeOf(rule.head[0]), nodeOf(lit.atom()), kTrue});
      }
      isLinear = isLinear && needsOneMember(rule.body);
    }
    const FeedbackOrder order = feedbackOrderOf(needs);
    const uint64_t gatesToUnfold = order.feedback.size() * uint64_t{loops_.rules.litCount()};
    const uint64_t mostGates = options.clauseLimit / kClausesOfAGate;
    if (isLinear) {
      const ArcGraph graph = graphOfRules();
      Elimination elimination = narrowElimination(graph, {options.order, mostGates, false, {kOutside}});
      if (elimination.triangles() <= mostGates) return followPaths({circuit_, graph, std::move(elimination)});
    }
    checkGateCount(gatesToUnfold, options.clauseLimit);
    unfold(order);
  }

 private:
  static constexpr Node kOutside{0};

  static Node nodeOf(Atom member) { return Node{index(member)}; }
  Lit holds(Node node) const { return loops_.imageOf(pos(Atom{index(node)})); }

  /// Whether the body holds with one of its members if it holds with several.
  bool needsOneMember(const Body& body) const {
    std::vector<Lit> members;
    bool eachSuffices = true;
    for (const uint32_t i : upTo(body.lits.size())) {
      if (!loops_.isInternal(body.lits[i])) continue;
      members.push_back(body.lits[i]);
      eachSuffices = eachSuffices && body.weight(i) >= body.bound();
    }
    sortUnique(members);
    return members.size() <= 1 || eachSuffices;
  }

  /// Whether the rule derives its head, if the members in its body count as `valueOf` says.
  template <class Valuation>
  Lit fires(const Rule& rule, Valuation valueOf) {
    std::vector<WeightedLit> terms;
    rule.body.copyTerms(terms);
    // The members come last, so that all sweeps share the gates for the rest.
    std::stable_partition(terms.begin(), terms.end(), [&](WeightedLit term) { return !loops_.isInternal(term.lit); });
    for (WeightedLit& term : terms)
      term.lit = loops_.isInternal(term.lit) ? valueOf(term.lit.atom()) : loops_.imageOf(term.lit);
    Lit all = isChosen(rule);
    if (rule.body.weighted) return circuit_.both(all, circuit_.reaches(terms, rule.body.bound()));
    if (std::any_of(terms.begin(), terms.end(), [](WeightedLit term) { return term.lit == kFalse; })) return kFalse;
    for (const WeightedLit term : terms) all = circuit_.both(all, term.lit);
    return all;
  }

  Lit isChosen(const Rule& rule) const { return rule.isChoice() ? holds(nodeOf(rule.head[0])) : kTrue; }

  ArcGraph graphOfRules() {
    ArcGraph graph{loops_.memberCount + 1, {}};
    for (const Rule rule : loops_.rules) {
      const Node head = nodeOf(rule.head[0]);
      graph.arcs.push_back({head, kOutside, fires(rule, [](Atom /*member*/) { return kFalse; })});
      for (const uint32_t i : upTo(rule.body.lits.size())) {
        const Lit lit = rule.body.lits[i];
        if (!loops_.isInternal(lit)) continue;
        const bool suffices = rule.body.weight(i) >= rule.body.bound();
        graph.arcs.push_back(
            {head, nodeOf(lit.atom()), suffices ? isChosen(rule) : fires(rule, [](Atom /*member*/) { return kTrue; })});
      }
    }
    eraseIf(graph.arcs, [](const Arc& arc) { return arc.lit == kFalse; });
    return graph;
  }

  /// A true member has a path to a true node that outlives it, and by induction from the last, all those are founded.
  void followPaths(const DefinedPaths& paths) {
    std::vector<Lit> clause;
    for (const Atom member : loops_.members()) {
      clause.assign(1, ~holds(nodeOf(member)));
      paths.forEachLinkOnward(nodeOf(member),
                              [&](Node to, Lit link) { clause.push_back(circuit_.both(link, holds(to))); });
      circuit_.formula().addClause(clause);
    }
  }

  void unfold(const FeedbackOrder& order) {
    const FlatLists<uint32_t> definitions = loops_.rules.byHead(loops_.atomCount());
    Table<Node, Lit> derived(loops_.memberCount + 1, kFalse);
    for (size_t sweep = 0; sweep < order.feedback.size(); ++sweep) {
      for (const std::vector<Node>* part : {&order.others, &order.feedback}) {
        for (const Node node : *part) {
          Lit any = kFalse;
          for (const uint32_t rule : definitions[Atom{index(node)}]) {
            any = circuit_.either(any, fires(loops_.rules[rule], [&](Atom member) { return derived[nodeOf(member)]; }));
          }
          derived[node] = any;
        }
      }
    }
    for (const Node node : order.feedback) circuit_.formula().addClause({~holds(node), derived[node]});
  }

  Circuit& circuit_;
  const Loops& loops_;
};

}  // namespace

void defineFoundedness(Circuit& circuit, const Loops& loops, const DefinitionOptions& options) {
  Foundedness(circuit, loops).define(options);
}

}  // namespace lp2x::core
