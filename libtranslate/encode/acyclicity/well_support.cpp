// Tr_ACYC for loops whose completion a formula has already. The numbers of the rules are those in Definition 3.8 of
// Bomanson et al., "Answer Set Programming modulo Acyclicity".
#include "libtranslate/encode/acyclicity/acyclicity.h"

namespace lp2x::core {
namespace {

class WellSupportEncoder {
 public:
  WellSupportEncoder(const Loops& loops, Formula& formula)
      : loops_(loops),
        formula_(formula),
        recursive_(loops.recursiveAtoms()),
        firstNode_(index(formula.acyclic.addNodes(loops.memberCount + 1))),
        deps_(loops.atomCount()) {}

  void add(Atom member, Span<uint32_t> rules) {
    std::vector<Lit> supports{loops_.imageOf(neg(member))};
    for (const uint32_t rule : rules) {
      if (loops_.bodies[rule] != kFalse)
        supports.push_back(recursive_[rule].empty() ? loops_.bodies[rule] : wellSupportBy(rule, member));
    }
    // Rule (14): a true atom needs a well-supporting rule.
    formula_.addClause(supports);
  }

 private:
  struct Dependency {
    Atom of{};
    Lit lit;
  };

  Lit addArc(Atom from, Atom to) {
    formula_.acyclic.arcs.push_back(
        {Node{firstNode_ + index(from)}, Node{firstNode_ + index(to)}, formula_.addVariable()});
    return formula_.acyclic.arcs.back().lit;
  }

  /// Rule (11): an atom may depend on each atom that holds.
  Lit dep(Atom a, Atom b) {
    if (deps_[b].of != a) {
      deps_[b] = {a, addArc(a, b)};
      formula_.addClause({~deps_[b].lit, loops_.imageOf(pos(b))});
    }
    return deps_[b].lit;
  }

  /// Rules (12) and (13): a rule well-supports its head if its body holds through dependencies.
  Lit wellSupportBy(uint32_t rule, Atom head) {
    const Body body = loops_.rules[rule].body;
    const Span<Atom> atoms = recursive_[rule];
    const bool isOwnArc = atoms.size() == 1 && !body.weighted;
    const Lit ws = isOwnArc ? addArc(head, atoms[0]) : formula_.addVariable();
    formula_.addClause({~ws, loops_.bodies[rule]});
    if (isOwnArc) return ws;
    std::vector<WeightedLit> terms;
    body.copyTerms(terms);
    const Atom* next = atoms.begin();
    for (WeightedLit& term : terms) {
      const bool isRecursive = next != atoms.end() && term.lit == pos(*next);
      term.lit = isRecursive ? dep(head, *next++) : loops_.imageOf(term.lit);
      if (isRecursive && !body.weighted) formula_.addClause({~ws, term.lit});
    }
    if (body.weighted) formula_.addLinear(ws, formula_.addSum(terms), Relation::AtLeast, body.bound());
    return ws;
  }

  const Loops& loops_;
  Formula& formula_;
  const FlatLists<Atom> recursive_;
  const uint32_t firstNode_;
  Table<Atom, Dependency> deps_;  ///< for b, the latest dep(a, b)
};

}  // namespace

void encodeWellSupport(const Loops& loops, Formula& formula) {
  const FlatLists<uint32_t> rulesOf = loops.rules.byHead(loops.atomCount());
  WellSupportEncoder encoder(loops, formula);
  for (const Atom member : loops.members()) {
    if (loops.imageOf(pos(member)) != kFalse) encoder.add(member, rulesOf[member]);
  }
}

}  // namespace lp2x::core
