#include "libtranslate/formula/completion.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/formula/equivalences.h"
#include "libtranslate/formula/inequalities.h"
#include "libtranslate/formula/polarity.h"
#include "libtranslate/formula/real_inequalities.h"

namespace lp2x::core {
namespace {

/// Which directions of "literal if and only if body" are wanted, or have been written.
struct Directions {
  bool onlyIf = false;
  bool whenever = false;
};

class Completion {
 public:
  Completion(const Program& program, bool prune, Formula& formula, Equivalences& same)
      : program_(program),
        rules_(program.rules),
        definitions_(rules_.byHead(program.atomCount())),
        needed_(prune ? neededHalves(program, definitions_, formula) : allHalves(program)),
        prune_(prune),
        formula_(formula),
        same_(same) {}

  void run() {
    // Aliases come first, so that bodies which they make equal share a variable.
    std::vector<Atom> defined;
    for (const Atom atom : program_.atoms()) {
      if (!makeAlias(atom)) defined.push_back(atom);
    }
    for (const Atom atom : defined) define(atom);
    for (const Rule rule : rules_) {
      if (rule.isConstraint()) addWhenever(kFalse, rule.body);
    }
  }

 private:
  struct SharedBody {
    Lit lit;
    Directions written;
  };

  struct SumOfBody {
    Span<Weight> weights;
    Sum sum;
  };

  static bool isOneLit(const Body& body) { return !body.weighted && body.lits.size() <= 1; }
  Lit oneLit(const Body& body) { return body.lits.empty() ? kTrue : same_.find(body.lits[0]); }

  bool makeAlias(Atom atom) {
    const Span<uint32_t> definition = definitions_[atom];
    if (definition.empty()) {
      same_.assign(neg(atom));
      return true;
    }
    const Rule rule = rules_[definition[0]];
    if (definition.size() > 1 || rule.isChoice() || !isOneLit(rule.body)) return false;
    same_.merge(pos(atom), oneLit(rule.body));
    return true;
  }

  void define(Atom atom) {
    const Span<uint32_t> definition = definitions_[atom];
    const Lit head = same_.find(pos(atom));
    const Directions wanted{needed_[pos(atom)], needed_[neg(atom)]};
    if (!wanted.onlyIf && !wanted.whenever) return;

    if (definition.size() == 1) {
      const Rule rule = rules_[definition[0]];
      if (!rule.isChoice()) return same_.merge(head, bodyLit(rule.body, wanted, head));
      if (wanted.onlyIf) addOnlyIf(head, rule.body);
      return;
    }
    support_.assign(1, ~head);
    for (const uint32_t position : definition) {
      const Rule rule = rules_[position];
      // Deriving the head straight from the body's literals spares the body's variable its second direction.
      if (wanted.onlyIf) support_.push_back(bodyLit(rule.body, {true, !prune_}, std::nullopt));
      if (!wanted.whenever || rule.isChoice()) continue;
      if (wanted.onlyIf && !prune_) {
        formula_.addClause({~support_.back(), head});
      } else {
        addWhenever(head, rule.body);
      }
    }
    if (wanted.onlyIf) formula_.addClause(support_);
  }

  /// The literal that equal bodies share. A body seen for the first time takes `candidate` if there is one.
  Lit bodyLit(const Body& body, Directions wanted, std::optional<Lit> candidate) {
    if (isOneLit(body)) return oneLit(body);
    const auto [id, isNew] = bodyKeys_.intern(keyOf(body));
    if (isNew && !candidate && formula_.legend) formula_.startHelpers(purposeOf(body));
    if (isNew) bodies_.push_back({candidate ? *candidate : formula_.addVariable(), {}});
    SharedBody& shared = bodies_[id];
    if (wanted.onlyIf && !std::exchange(shared.written.onlyIf, true)) addOnlyIf(shared.lit, body);
    if (wanted.whenever && !std::exchange(shared.written.whenever, true)) addWhenever(shared.lit, body);
    return shared.lit;
  }

  /// A conjunction is known by its sorted literals, and a weight body by a list that no conjunction sorts to.
  Span<Lit> keyOf(const Body& body) {
    if (body.weighted) {
      const Sum sum = sumOf(body);
      const auto bound = static_cast<uint64_t>(body.bound() - sum.offset);
      lits_ = {kFalse, kTrue, Lit(sum.id), Lit(static_cast<uint32_t>(bound >> 32U)), Lit(static_cast<uint32_t>(bound))};
    } else {
      lits_.clear();
      for (const Lit lit : body.lits) lits_.push_back(same_.find(lit));
      sortUnique(lits_);
    }
    return lits_;
  }

  Sum sumOf(const Body& body) {
    // Both halves of a rule ask in a row.
    if (!lastSum_ || !lastSum_->weights.isSameView(body.weights)) {
      body.copyTerms(terms_);
      for (WeightedLit& term : terms_) term.lit = same_.find(term.lit);
      lastSum_ = SumOfBody{body.weights, formula_.addSum(terms_)};
    }
    return lastSum_->sum;
  }

  void addOnlyIf(Lit lit, const Body& body) {
    if (body.weighted) return formula_.addLinear(lit, sumOf(body), Relation::AtLeast, body.bound());
    for (const Lit conjunct : body.lits) formula_.addClause({~lit, same_.find(conjunct)});
  }

  void addWhenever(Lit lit, const Body& body) {
    if (body.weighted) return formula_.addLinear(~lit, sumOf(body), Relation::AtMost, body.bound() - 1);
    lits_.assign(1, lit);
    for (const Lit conjunct : body.lits) lits_.push_back(~same_.find(conjunct));
    formula_.addClause(lits_);
  }

  const Program& program_;
  const Rules& rules_;
  const FlatLists<uint32_t> definitions_;
  const NeededHalves needed_;
  const bool prune_;
  Formula& formula_;
  Equivalences& same_;

  Interner<Lit> bodyKeys_;
  std::vector<SharedBody> bodies_;
  std::optional<SumOfBody> lastSum_;
  std::vector<Lit> support_;
  std::vector<Lit> lits_;
  std::vector<WeightedLit> terms_;
};

Purpose purposeOf(Atom atom, const Program& program, Span<uint32_t> definition) {
  const auto [kind, first, second] = program.origins[atom];
  if (kind == Origin::Dependency) return {"dep", {pos(Atom{first}), pos(Atom{second})}};
  if (definition.size() == 1 && !program.rules[definition[0]].isChoice()) {
    Purpose purpose = purposeOf(program.rules[definition[0]].body);
    if (kind == Origin::WellSupport) purpose.kind = "well_supported";
    return purpose;
  }
  Purpose purpose{definition.size() > 1 ? "any" : "guess"};
  for (const uint32_t rule : definition) {
    for (const Lit lit : program.rules[rule].body.lits.first(1)) purpose.parts.push_back(lit);
  }
  return purpose;
}

Legend legendOf(const Program& program) {
  const FlatLists<uint32_t> definitions = program.rules.byHead(program.atomCount());
  Legend legend;
  for (const Atom atom : program.atoms()) legend.addAtom(purposeOf(atom, program, definitions[atom]));
  return legend;
}

}  // namespace

Formula complete(Program program, bool prune, std::vector<Loops> headCycles, Structure structure, bool keepsLegend) {
  LP2X_ASSERT(!program.rules.hasDisjunction());
  Formula formula;
  formula.headCycles = std::move(headCycles);
  formula.structure = std::move(structure);
  formula.atomCount = program.atomCount();
  if (keepsLegend) formula.legend = legendOf(program);
  formula.startHelpers({"constraint"});
  formula.acyclic = std::move(program.edges);
  formula.observed = std::move(program.observed);
  // Untouched memory costs nothing.
  formula.clauses.reserve(3 * program.rules.litCount() + 2 * size_t{program.rules.size()});
  formula.sums.reserve(program.rules.weightCount());
  addTheory(program.theory, formula);
  addRealAtoms(program.theory.realAtoms, formula);
  Equivalences same;
  Completion(program, prune, formula, same).run();
  program.rules = {};
  formula.startHelpers({"helper"});
  substitute(formula, same);
  return formula;
}

}  // namespace lp2x::core
