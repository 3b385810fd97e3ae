#include "libtranslate/passes/symmetry.h"

#include <map>
#include <set>

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/graph/automorphisms.h"
#include "libtranslate/program/derivation.h"

namespace lp2x::core {
namespace {

/// A graph whose automorphisms are the symmetries of a program. Its first nodes are the chosen atoms, in their order.
class SymmetryGraph {
 public:
  SymmetryGraph(const Program& program, Span<Atom> chosen) : nodes_(program.atomCount(), {kNone, kNone, kNone}) {
    for (const Atom atom : chosen) nodes_[atom][Positive] = addNode(Chosen);
    for (const Rule rule : program.rules) add(rule);
    addEdges(program.edges);
    // An atom stays where it is if anything mentions it that the graph does not model.
    const auto fix = [&](Lit lit) {
      const uint32_t node = nodeOf(lit);
      link(addNode(Fixed, static_cast<Weight>(colours.size())), node);
    };
    fix(kTrue);
    for (const Objective& objective : program.observed.objectives) {
      terms_ = objective.terms;
      normalizeSum(terms_);
      addTerms(addNode(Fixed, static_cast<Weight>(colours.size())));
      for (const NumberTerm& term : objective.numberTerms) fix(term.condition);
    }
    Theory::forEachLit(program.theory, fix);
    Reals::forEachLit(program.observed.reals, fix);
    sortUnique(links_);
  }

  FlatLists<uint32_t> neighbours() const {
    return FlatLists<uint32_t>::grouped(colours.size(), [&](auto emit) {
      for (const auto& [first, second] : links_) {
        emit(first, second);
        emit(second, first);
      }
    });
  }

  std::vector<uint32_t> colours;

 private:
  /// The first three are the ways in which an atom can occur.
  enum Kind : uint8_t { Positive, Negative, InHead, Chosen, Fixed, Normal, Choice, Weights, Vertex, Tail, Tip };

  uint32_t addNode(Kind kind, Weight number = 0) {
    colours.push_back(palette_.try_emplace({kind, number}, palette_.size()).first->second);
    return checkedCount(colours.size() - 1);
  }
  void link(uint32_t first, uint32_t second) { links_.emplace_back(std::minmax(first, second)); }

  uint32_t nodeOf(Atom atom, Kind way) {
    std::array<uint32_t, 3>& nodes = nodes_[atom];
    if (nodes[Positive] == kNone) nodes[Positive] = addNode(Positive);
    if (nodes[way] == kNone) link(nodes[Positive], nodes[way] = addNode(way));
    return nodes[way];
  }
  uint32_t nodeOf(Lit lit) { return nodeOf(lit.atom(), lit.negative() ? Negative : Positive); }

  /// The terms of one weight hang on a node of their own.
  void addTerms(uint32_t owner) {
    std::sort(terms_.begin(), terms_.end(),
              [](WeightedLit a, WeightedLit b) { return std::pair(a.weight, a.lit) < std::pair(b.weight, b.lit); });
    uint32_t group = kNone;
    for (const uint32_t i : upTo(terms_.size())) {
      if (i == 0 || terms_[i].weight != terms_[i - 1].weight) link(owner, group = addNode(Weights, terms_[i].weight));
      link(group, nodeOf(terms_[i].lit));
    }
  }

  void add(const Rule& rule) {
    const uint32_t node = addNode(rule.isChoice() ? Choice : Normal, rule.body.weighted ? rule.body.bound() : -1);
    for (const Atom atom : rule.head) link(node, nodeOf(atom, InHead));
    if (rule.body.weighted) {
      rule.body.copyTerms(terms_);
      return addTerms(node);
    }
    for (const Lit lit : rule.body.lits) link(node, nodeOf(lit));
  }

  void addEdges(const ArcGraph& edges) {
    const auto first = checkedCount(colours.size());
    while (colours.size() < size_t{first} + edges.nodeCount) addNode(Vertex);
    for (const Arc& arc : edges.arcs) {
      const uint32_t tail = addNode(Tail);
      const uint32_t tip = addNode(Tip);
      link(first + index(arc.from), tail);
      link(tail, tip);
      link(tip, first + index(arc.to));
      link(tail, nodeOf(arc.lit));
    }
  }

  Table<Atom, std::array<uint32_t, 3>> nodes_;
  std::map<std::pair<Kind, Weight>, uint32_t> palette_;
  std::vector<std::pair<uint32_t, uint32_t>> links_;
  std::vector<WeightedLit> terms_;
};

/// A constraint refutes only what its own permutation can make smaller. The conjugates of the generators add, for
/// instance, the exchange of any two colours to that of some.
void addConjugates(std::vector<Permutation>& generators) {
  const size_t count = generators.size();
  std::set<Permutation> known(generators.begin(), generators.end());
  size_t effort = 0;
  for (size_t next = 0; next < generators.size(); ++next) {
    for (const uint32_t other : upTo(count)) {
      effort += generators[next].size();
      if (generators.size() >= count + tuning().conjugates || effort > tuning().automorphismEffort / 100) return;
      Permutation conjugate;
      for (const auto& [from, to] : generators[next])
        conjugate.emplace_back(imageUnder(generators[other], from), imageUnder(generators[other], to));
      std::sort(conjugate.begin(), conjugate.end());
      if (known.insert(conjugate).second) generators.push_back(std::move(conjugate));
    }
  }
}

}  // namespace

FlatLists<AtomPair> findLexLeaders(const Program& program) {
  if (program.rules.litCount() + program.rules.size() > tuning().symmetricLits) return {};
  const std::vector<Atom> chosen = chosenAtoms(program);
  const SymmetryGraph graph(program, chosen);
  std::vector<Permutation> generators = findAutomorphisms(graph.colours, graph.neighbours());
  for (Permutation& generator : generators)
    eraseIf(generator, [&](std::pair<uint32_t, uint32_t> move) { return move.first >= chosen.size(); });
  eraseIf(generators, [](const Permutation& generator) { return generator.empty(); });
  sortUnique(generators);
  addConjugates(generators);
  FlatLists<AtomPair> comparisons;
  for (const Permutation& generator : generators) {
    size_t length = 0;
    for (const auto& [from, to] : generator) {
      // Two atoms that change places have been compared already.
      const bool isRepeated = to < from && imageUnder(generator, to) == from;
      if (!isRepeated && length++ < tuning().comparedPairs) comparisons.push({chosen[from], chosen[to]});
    }
    comparisons.close();
  }
  return comparisons;
}

void addLexLeaders(const FlatLists<AtomPair>& comparisons, Program& program) {
  for (const Span<AtomPair> pairs : comparisons) {
    Lit isTied = kTrue;
    for (const auto& [left, right] : pairs) {
      program.rules.addConstraint({isTied, pos(left), neg(right)});
      if (left == pairs[pairs.size() - 1].left) break;
      const Atom staysTied = program.addAtom();
      program.rules.addNormal(staysTied, {isTied, pos(left)});
      program.rules.addNormal(staysTied, {isTied, neg(right)});
      isTied = pos(staysTied);
    }
  }
}

}  // namespace lp2x::core
