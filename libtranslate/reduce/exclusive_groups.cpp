// Reads off which literals exclude each other, and changes nothing. A constraint without a condition is a group if any
// two of its terms together weigh more than it allows.
#include "libtranslate/reduce/exclusive_groups.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"

namespace lp2x::core {

bool isGroup(const Formula& formula, const Linear& linear) {
  if (linear.condition != kTrue) return false;
  const Span<WeightedLit> terms = formula.sums[linear.sum];
  const Weight slack = linear.relation == Relation::AtLeast ? totalWeight(terms) - linear.bound : linear.bound;
  return std::all_of(terms.begin(), terms.end(), [&](WeightedLit term) { return 2 * term.weight > slack; });
}

ExclusiveGroups::ExclusiveGroups(const Formula& formula, const Table<Atom, bool>* isPaired) {
  for (const Linear& linear : formula.linears) {
    if (!isGroup(formula, linear)) continue;
    for (const WeightedLit term : formula.sums[linear.sum])
      members.push(term.lit.flippedIf(linear.relation == Relation::AtLeast));
    members.close();
  }
  firstPair = members.size();
  formula.forEachClause([&](Span<Lit> clause) {
    if (clause.size() == 2 && (isPaired == nullptr || ((*isPaired)[clause[0].atom()] && (*isPaired)[clause[1].atom()])))
      members.add({~clause[0], ~clause[1]});
  });
  groupsOf = FlatLists<uint32_t>::grouped(2 * size_t{formula.atomCount}, [&](auto emit) {
    for (const uint32_t group : upTo(members.size())) {
      Lit previous = kFalse;
      for (const Lit lit : members[group]) {
        LP2X_ASSERT(std::exchange(previous, lit) < lit);
        emit(lit, group);
      }
    }
  });
}

FlatLists<Lit> implications(const Formula& formula) {
  return FlatLists<Lit>::grouped(2 * size_t{formula.atomCount}, [&](auto emit) {
    formula.forEachClause([&](Span<Lit> clause) {
      if (clause.size() != 2) return;
      emit(~clause[0], clause[1]);
      emit(~clause[1], clause[0]);
    });
  });
}

}  // namespace lp2x::core
