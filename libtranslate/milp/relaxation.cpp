#include "libtranslate/milp/relaxation.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/milp/scaling.h"

namespace lp2x::core {
namespace {

/// The heaviest false terms that weigh more than the constraint can spare are a cover: they cannot all be false. Nor
/// can as many among them and the terms that are heavier still.
void addExtendedCover(AtLeast constraint, const Model& model, Formula& relaxed) {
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
  relaxed.addAtMost(negations, coverSize - 1);
}

}  // namespace

void addRelaxed(const Formula& exact, Extent skipped, Formula& relaxed) {
  for (const uint32_t clause : IdRange<uint32_t>(skipped.clauses, exact.clauses.size())) {
    relaxed.addClause(exact.clauses[clause]);
  }
  for (const uint32_t linear : IdRange<uint32_t>(skipped.linears, exact.linears.size())) {
    AtLeast constraint = withoutCondition(exact, exact.linears[linear]);
    shrinkWeights(constraint);
    relaxWeights(constraint, kHeaviestTrustedWeight);
    relaxed.addLinear(kTrue, relaxed.addSum(constraint.terms), Relation::AtLeast, constraint.needed);
  }
  relaxed.inequalities.insert(relaxed.inequalities.end(), exact.inequalities.begin() + skipped.inequalities,
                              exact.inequalities.end());
}

bool cutOffNearMiss(const Formula& exact, const Model& model, Formula& relaxed) {
  bool violated = false;
  for (const Linear& linear : exact.linears) {
    AtLeast constraint = withoutCondition(exact, linear);
    if (valueIn(model, constraint.terms) >= constraint.needed) continue;
    addExtendedCover(std::move(constraint), model, relaxed);
    violated = true;
  }
  return violated;
}

Relaxation::Relaxation(const Formula& exact) : exact_(exact) {
  relaxed_.atomCount = exact.atomCount;
  relaxed_.ranges = exact.ranges;
  relaxed_.acyclic = exact.acyclic;
}

void Relaxation::catchUp() {
  relaxed_.atomCount = exact_.atomCount;
  addRelaxed(exact_, std::exchange(seen_, exact_.extent()), relaxed_);
}

bool Relaxation::violatesClause(const Model& model) const {
  for (const Span<Lit> clause : exact_.clauses) {
    if (std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return model.holds(lit); })) return true;
  }
  return false;
}

bool Relaxation::cutOff(const Model& model) {
  const bool hasCycle = forbidCycles(exact_.acyclic, model, relaxed_);
  return cutOffNearMiss(exact_, model, relaxed_) || hasCycle;
}

}  // namespace lp2x::core
