#include "libtranslate/solve/stability/reduct.h"

namespace lp2x::core {

void Reduct::addTo(Formula& formula, const Loops& loops) const {
  const auto inBody = [&](Lit lit) { return imageOf(loops.isInternal(lit) ? stays : holds, lit); };
  std::vector<Lit> clause;
  std::vector<WeightedLit> terms;
  for (const Rule rule : loops.rules) {
    clause.clear();
    for (const Atom atom : rule.head) {
      clause.push_back(stays[atom]);
      if (rule.isChoice()) clause.push_back(~holds[atom]);
    }
    if (rule.body.weighted) {
      rule.body.copyTerms(terms);
      for (WeightedLit& term : terms) term.lit = inBody(term.lit);
      clause.push_back(formula.addVariable());
      formula.addLinear(clause.back(), formula.addSum(terms), Relation::AtMost, rule.body.bound() - 1);
    } else {
      for (const Lit lit : rule.body.lits) clause.push_back(~inBody(lit));
    }
    formula.addClause(clause);
  }
}

}  // namespace lp2x::core
