#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/passes/well_founded.h"

namespace lp2x::core {
namespace {

class Simplifier {
 public:
  explicit Simplifier(Program& program)
      : program_(program), values_(wellFoundedValues(program)), isFree_(program.atomCount()) {}

  void run() {
    const Rules rules = std::exchange(program_.rules, {});
    program_.rules.reserveLike(rules);
    for (const Rule rule : rules) {
      if (!rule.isChoice() || values_[rule.head[0]].constant() || isFree_[rule.head[0]] || !holds(rule.body)) continue;
      isFree_[rule.head[0]] = true;
      program_.rules.addChoice(rule.head[0], {});
    }
    for (const Rule rule : rules) rule.isDisjunctive() ? rewriteDisjunction(rule) : rewrite(rule);

    Program::forEachDirectiveLit(program_, [&](Lit& lit) { lit = valueOf(lit); });
    eraseIf(program_.edges.arcs, [](const Arc& edge) { return edge.lit == kFalse; });
    eraseIf(program_.heuristics, [&](const Heuristic& heuristic) { return values_[heuristic.atom].constant(); });
  }

 private:
  Lit valueOf(Lit lit) const { return imageOf(values_, lit); }

  bool holds(const Body& body) const {
    return !body.weighted &&
           std::all_of(body.lits.begin(), body.lits.end(), [&](Lit lit) { return valueOf(lit) == kTrue; });
  }

  void rewriteDisjunction(const Rule& rule) {
    std::vector<Atom> open;
    for (const Atom atom : rule.head) {
      if (values_[atom] == kTrue) return;
      if (values_[atom] != kFalse) open.push_back(atom);
    }
    if (open.size() <= 1) return rewrite({rule.kind, open, rule.body});
    LP2X_ASSERT(!rule.body.weighted);
    lits_.clear();
    for (const Lit lit : rule.body.lits) lits_.push_back(valueOf(lit));
    program_.rules.add(rule.kind, open, lits_);
  }

  void rewrite(const Rule& rule) {
    const Lit head = rule.isConstraint() ? kFalse : values_[rule.head[0]];
    if (head == kTrue || (rule.isChoice() && (head == kFalse || isFree_[head.atom()]))) return;
    const Span<Atom> keptHead = head == kFalse ? Span<Atom>() : rule.head;

    // No atom helps to derive itself, so in its own positive body it counts as false.
    const auto value = [&](Lit lit) { return lit == head ? kFalse : valueOf(lit); };
    lits_.clear();
    if (rule.body.weighted) {
      Weight bound = rule.body.bound();
      terms_.clear();
      for (const uint32_t i : upTo(rule.body.lits.size())) {
        const Lit lit = value(rule.body.lits[i]);
        if (lit == kTrue) bound -= rule.body.weights[i];
        if (!lit.constant()) terms_.push_back({lit, rule.body.weights[i]});
      }
      if (totalWeight(terms_) < bound) return;
      if (bound > 0 && !needsAllTerms(bound)) return program_.rules.addWeighted(rule.kind, keptHead, bound, terms_);
    } else {
      for (const Lit lit : rule.body.lits) lits_.push_back(value(lit));
    }

    if (head != kFalse && isFree_[head.atom()]) {
      // An atom that can always be chosen needs no other support, and so leaves its loops.
      lits_.push_back(~head);
      program_.rules.addConstraint(lits_);
    } else {
      program_.rules.add(rule.kind, keptHead, lits_);
    }
  }

  /// If the weight body is a conjunction, puts it in `lits_`.
  bool needsAllTerms(Weight bound) {
    const Weight slack = totalWeight(terms_) - bound;
    if (std::any_of(terms_.begin(), terms_.end(), [&](WeightedLit term) { return term.weight <= slack; })) return false;
    for (const WeightedLit term : terms_) lits_.push_back(term.lit);
    return true;
  }

  Program& program_;
  const Table<Atom, Lit> values_;
  Table<Atom, bool> isFree_;
  std::vector<Lit> lits_;
  std::vector<WeightedLit> terms_;
};

}  // namespace

void simplify(Program& program) {
  Simplifier(program).run();
  // An SCC may have fallen apart, so that its disjunctions can be shifted after all.
  if (program.rules.hasDisjunction()) normalize(program);
}

}  // namespace lp2x::core
