#include "libtranslate/problem/cost_bound.h"

#include "libtranslate/base/sums.h"

namespace lp2x::core {
namespace {

/// Returns a literal that holds exactly if the objective costs more than the bound.
Lit exceeding(const Objective& objective, Weight bound, Program& program) {
  const Atom atom = program.addAtom({Origin::Condition});
  if (!objective.numberTerms.empty()) {
    Expression excess = objective;
    excess.constant -= bound;
    program.rules.addChoice(atom, {});
    program.theory.atoms.push_back({TheoryAtom::Compare, pos(atom), true, Comparison::Greater, {{std::move(excess)}}});
    return pos(atom);
  }
  Weight needed = bound + 1 - objective.constant;
  Weight total = 0;
  std::vector<WeightedLit> terms = objective.terms;
  for (WeightedLit& term : terms) {
    if (term.weight < 0) needed -= std::exchange(term, {~term.lit, -term.weight}).weight;
    total += term.weight;
  }
  if (needed <= 0 || needed > total) return kTrue.flippedIf(needed > 0);
  if (needed > std::numeric_limits<int32_t>::max())
    fail(Failure::Input, "--opt-mode: the bound is {} above the least cost, and a rule holds only 32 bits", needed - 1);
  program.rules.addWeighted(HeadKind::Disjunction, {atom}, needed, terms);
  return pos(atom);
}

Lit exceeding(const Objective& objective, Weight bound, Formula& formula) {
  const Lit lit = formula.addVariable();
  std::vector<WeightedLit> terms = objective.terms;
  const Sum sum = formula.addSum(terms);
  formula.addLinear(lit, sum, Relation::AtLeast, bound + 1 - objective.constant);
  formula.addLinear(~lit, sum, Relation::AtMost, bound - objective.constant);
  return lit;
}

void forbid(const std::vector<Lit>& lits, Program& program) { program.rules.addConstraint(lits); }

void forbid(std::vector<Lit> lits, Formula& formula) {
  for (Lit& lit : lits) lit = ~lit;
  formula.addClause(lits);
}

}  // namespace

void addCostBound(Span<Weight> bounds, Problem& problem) {
  const std::vector<Objective> objectives = observedOf(problem).objectives;
  if (bounds.size() > objectives.size() && observedOf(problem).reals.objective)
    fail(Failure::Usage, "--opt-mode cannot bound an objective over reals; state the bound as a &sum");
  const size_t count = std::min(bounds.size(), objectives.size());
  std::visit(
      [&](auto& form) {
        // A rank may exceed its bound only if an earlier one stays below its own.
        std::vector<Lit> reached;
        for (const uint32_t rank : upTo(count)) {
          const Weight bound = saturated(bounds[rank]);
          reached.push_back(exceeding(objectives[rank], bound, form));
          forbid(reached, form);
          if (rank + 1 < count) reached.back() = exceeding(objectives[rank], bound - 1, form);
        }
      },
      problem);
}

}  // namespace lp2x::core
