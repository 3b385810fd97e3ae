// A universal variable says that a member is dropped from the model. For all their values, no true member is dropped,
// or what is left violates a rule of the reduct. Each inner variable only implies what it stands for.
#include "libtranslate/encode/quantified.h"

namespace lp2x::core {
namespace {

class QuantifiedReduct {
 public:
  QuantifiedReduct(const Loops& loops, uint32_t firstUniversal, Formula& matrix)
      : loops_(loops), firstUniversal_(firstUniversal), matrix_(matrix), stays_(loops.memberCount + 1) {}

  void demandMinimality() {
    std::vector<Lit> excuses{matrix_.addVariable()};
    for (const Atom atom : loops_.members()) matrix_.addClause({~excuses[0], ~holds(atom), ~isDropped(atom)});
    for (const Rule rule : loops_.rules) excuses.push_back(isViolated(rule));
    matrix_.addClause(excuses);
  }

 private:
  Lit holds(Atom atom) const { return loops_.imageOf(pos(atom)); }
  Lit isDropped(Atom member) const { return pos(Atom{firstUniversal_ + index(member) - 1}); }

  Lit isViolated(const Rule& rule) {
    const Lit violated = matrix_.addVariable();
    for (const Atom atom : rule.head) {
      if (rule.isChoice()) matrix_.addClause({~violated, holds(atom)});
      matrix_.addClause({~violated, ~holds(atom), isDropped(atom)});
    }
    if (rule.body.weighted) {
      std::vector<WeightedLit> terms;
      rule.body.copyTerms(terms);
      for (WeightedLit& term : terms) {
        term.lit = loops_.isInternal(term.lit) ? stays(term.lit.atom()) : loops_.imageOf(term.lit);
      }
      matrix_.addLinear(violated, matrix_.addSum(terms), Relation::AtLeast, rule.body.bound());
    } else {
      for (const Lit lit : rule.body.lits) implyStaying(violated, lit);
    }
    return violated;
  }

  void implyStaying(Lit condition, Lit lit) {
    matrix_.addClause({~condition, loops_.imageOf(lit)});
    if (loops_.isInternal(lit)) matrix_.addClause({~condition, ~isDropped(lit.atom())});
  }

  Lit stays(Atom member) {
    if (!stays_[member]) implyStaying(stays_[member].emplace(matrix_.addVariable()), pos(member));
    return *stays_[member];
  }

  const Loops& loops_;
  const uint32_t firstUniversal_;
  Formula& matrix_;
  Table<Atom, std::optional<Lit>> stays_;
};

}  // namespace

Quantified quantifyHeadCycles(const Formula& formula) {
  Quantified quantified;
  for (const Loops& loops : formula.headCycles) quantified.universalCount += loops.memberCount;
  quantified.matrix.atomCount = checkedCount(size_t{formula.atomCount} + quantified.universalCount);
  uint32_t firstUniversal = formula.atomCount;
  for (const Loops& loops : formula.headCycles) {
    QuantifiedReduct(loops, firstUniversal, quantified.matrix).demandMinimality();
    firstUniversal += loops.memberCount;
  }
  return quantified;
}

}  // namespace lp2x::core
