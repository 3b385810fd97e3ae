#include "libtranslate/solve/propagators/weight_propagator.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {

uint32_t WeightPropagator::add(std::vector<WeightedLit> terms) {
  uses_.resize(2 * size_t{trail().atomCount()});
  LP2X_ASSERT(trail().level() == 0);
  std::stable_sort(terms.begin(), terms.end(), [](WeightedLit a, WeightedLit b) { return a.weight > b.weight; });
  const uint32_t sum = checkedCount(constraints_.size());
  const uint32_t first = checkedCount(terms_.size());
  Weight possible = 0;
  for (const auto [lit, weight] : terms) possible += trail().isFalse(lit) ? 0 : weight;
  eraseIf(terms, [&](WeightedLit term) { return !trail().isOpen(term.lit); });
  const Weight heaviest = terms.empty() ? 0 : terms[0].weight;
  const uint32_t firstWeight = terms.empty() || terms.back().weight == heaviest ? kNone : checkedCount(weights_.size());
  for (const auto [lit, weight] : terms) {
    watch(~lit);
    uses_.push(lit, {sum, checkedCount(terms_.size())});
    terms_.push_back({lit, sum});
    if (firstWeight != kNone) weights_.push_back(weight);
  }
  lost_.resize(terms_.size());
  constraints_.push_back(
      {possible, heaviest, first, first, first, checkedCount(terms_.size()), firstWeight, possible, 0});
  return sum;
}

bool WeightPropagator::demand(uint32_t sum, Weight needed) {
  Constraint& constraint = constraints_[sum];
  LP2X_ASSERT(trail().level() == 0 && needed >= constraint.needed);
  const Weight raise = needed - std::exchange(constraint.needed, needed);
  constraint.spare -= raise;
  if ((constraint.slack -= raise) < 0) return false;
  forceHeavyTerms(constraint);
  return true;
}

inline void WeightPropagator::forceHeavyTerms(Constraint& constraint) {
  uint32_t term = constraint.firstUnchecked;
  for (; term < constraint.end && weightOf(constraint, term) > constraint.slack; ++term) {
    if (trail().isOpen(terms_[term].lit)) trail().assign(terms_[term].lit, because(term));
  }
  spend((term - constraint.firstUnchecked) / 4);
  constraint.firstUnchecked = term;
}

Reason WeightPropagator::propagate(Lit lit) {
  const Lit falsified = ~lit;
  Reason conflict;
  spend(uses_[falsified].size());
  // Even after a conflict every constraint counts the loss, since `undo` takes it back from all.
  for (const Use& use : uses_[falsified]) {
    Constraint& constraint = constraints_[use.sum];
    lost_[constraint.lostEnd++] = use.term;
    if ((constraint.slack -= weightOf(constraint, use.term)) >= constraint.heaviest || conflict) continue;
    if (constraint.slack < 0) {
      conflict = because(use.term);
    } else {
      forceHeavyTerms(constraint);
    }
  }
  return conflict;
}

void WeightPropagator::undo(Lit lit) {
  for (const Use& use : uses_[~lit]) {
    Constraint& constraint = constraints_[use.sum];
    constraint.slack += weightOf(constraint, use.term);
    --constraint.lostEnd;
    constraint.firstUnchecked = constraint.first;
  }
}

/// The earliest losses that suffice, without the light ones that can be spared.
void WeightPropagator::explain(uint32_t term, std::vector<Lit>& causes) const {
  const Constraint& constraint = constraints_[terms_[term].sum];
  Weight surplus = weightOf(constraint, term) - constraint.spare - 1;
  uint32_t end = constraint.first;
  for (; surplus < 0; ++end) surplus += weightOf(constraint, lost_[end]);
  while (end-- > constraint.first) {
    if (const Weight weight = weightOf(constraint, lost_[end]); weight <= surplus) {
      surplus -= weight;
    } else {
      causes.push_back(terms_[lost_[end]].lit);
    }
  }
}

bool WeightPropagator::entails(uint32_t term, Span<Lit> clause) const {
  const Constraint& constraint = constraints_[terms_[term].sum];
  Weight lost = 0;
  for (const uint32_t each : IdRange<uint32_t>(constraint.first, constraint.end))
    lost += clause.contains(terms_[each].lit) ? weightOf(constraint, each) : 0;
  return lost > constraint.spare;
}

}  // namespace lp2x::core
