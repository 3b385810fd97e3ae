#include "libtranslate/milp/rounding.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/milp/scaling.h"

namespace lp2x::core {
namespace {

/// The heaviest false terms that weigh more than the constraint can spare are a cover: they cannot all be false. Nor
/// can as many among them and the terms that are heavier still.
void addExtendedCover(AtLeast constraint, const Model& model, Formula& rounded) {
  std::stable_sort(constraint.terms.begin(), constraint.terms.end(),
                   [](WeightedLit a, WeightedLit b) { return a.weight > b.weight; });
  Weight spare = totalWeight(constraint.terms) - constraint.needed;
  std::vector<Lit> negations;
  Weight heaviest = 0;
  for (const WeightedLit term : constraint.terms) {
    if (spare < 0 || model.holds(term.lit)) continue;
    negations.push_back(~term.lit);
    heaviest = std::max(heaviest, term.weight);
    spare -= term.weight;
  }
  LP2X_ASSERT(spare < 0);
  const auto coverSize = static_cast<Weight>(negations.size());
  for (const WeightedLit term : constraint.terms) {
    if (model.holds(term.lit) && term.weight >= heaviest) negations.push_back(~term.lit);
  }
  rounded.addAtMost(negations, coverSize - 1);
}

}  // namespace

void addRounded(const Formula& exact, Extent skipped, Formula& rounded) {
  for (const uint32_t clause : IdRange<uint32_t>(skipped.clauses, exact.clauses.size())) {
    rounded.addClause(exact.clauses[clause]);
  }
  for (const uint32_t linear : IdRange<uint32_t>(skipped.linears, exact.linears.size())) {
    AtLeast constraint = withoutCondition(exact, exact.linears[linear]);
    shrinkWeights(constraint);
    relaxWeights(constraint, kHeaviestTrustedWeight);
    rounded.addLinear(kTrue, rounded.addSum(constraint.terms), Relation::AtLeast, constraint.needed);
  }
  rounded.inequalities.insert(rounded.inequalities.end(), exact.inequalities.begin() + skipped.inequalities,
                              exact.inequalities.end());
}

bool cutOffNearMiss(const Formula& exact, const Model& model, Formula& rounded) {
  bool violated = false;
  for (const Linear& linear : exact.linears) {
    AtLeast constraint = withoutCondition(exact, linear);
    if (valueIn(model, constraint.terms) >= constraint.needed) continue;
    addExtendedCover(std::move(constraint), model, rounded);
    violated = true;
  }
  return violated;
}

Rounding::Rounding(const Formula& exact) : exact_(exact) {
  rounded_.atomCount = exact.atomCount;
  rounded_.ranges = exact.ranges;
  rounded_.acyclic = exact.acyclic;
  rounded_.structure.amounts = exact.structure.amounts;
  rounded_.observed.valueStyle = exact.observed.valueStyle;
  rounded_.observed.reals = exact.observed.reals;
}

void Rounding::catchUp() {
  rounded_.atomCount = exact_.atomCount;
  addRounded(exact_, std::exchange(seen_, exact_.extent()), rounded_);
}

bool Rounding::violatesClause(const Model& model) const {
  for (const Span<Lit> clause : exact_.clauses) {
    if (std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return model.holds(lit); })) return true;
  }
  return false;
}

bool Rounding::cutOff(const Model& model) {
  const bool hasCycle = forbidCycles(exact_.acyclic, model, rounded_);
  return cutOffNearMiss(exact_, model, rounded_) || hasCycle;
}

}  // namespace lp2x::core
