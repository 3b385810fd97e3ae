#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// What asks for a literal to be true: kTrue for nothing, the other literal for one binary clause, kFalse for more.
using Demands = Table<Lit, Lit>;

Demands demandsOf(const Formula& formula) {
  Demands demands(2 * size_t{formula.atomCount}, kTrue);
  for (const Span<Lit> clause : formula.clauses) {
    for (const uint32_t i : upTo(clause.size())) {
      Lit& demand = demands[clause[i]];
      demand = clause.size() == 2 && (demand == kTrue || demand == clause[1 - i]) ? clause[1 - i] : kFalse;
    }
  }
  for (const Linear& linear : formula.linears) {
    demands[~linear.condition] = kFalse;
    const bool flip = linear.relation == Relation::AtMost;
    for (const WeightedLit term : formula.sums[linear.sum]) demands[term.lit.flippedIf(flip)] = kFalse;
  }
  for (const Arc& arc : formula.acyclic.arcs) demands[~arc.lit] = kFalse;
  Formula::forEachPinnedLit(formula, [&](Lit lit) { demands[lit] = demands[~lit] = kFalse; });
  return demands;
}

}  // namespace

void findDeterminedLits(const Formula& formula, Equivalences& found) {
  Demands demands = demandsOf(formula);
  for (const Atom variable : formula.variables()) {
    if (demands[pos(variable)] == kTrue && demands[neg(variable)] == kTrue) continue;
    const Lit lit = pos(variable).flippedIf(demands[pos(variable)] == kFalse || demands[neg(variable)] == kTrue);
    const Lit other = demands[lit];
    if (other == kFalse) continue;
    found.merge(lit, ~other);
    // The other literal takes over all that asked for the negation of this one.
    demands[other] = kFalse;
  }
}

}  // namespace lp2x::core
