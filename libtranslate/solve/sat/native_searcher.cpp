#include "libtranslate/solve/sat/native_searcher.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {

NativeSearcher::NativeSearcher(GrowingFormula formula, const LoopsOfSteps& loops, const std::vector<CostLimit>& limits,
                               uint32_t seed, std::function<bool()> shouldStop)
    : growing_(formula),
      formula_(*formula),
      loops_(loops),
      limits_(limits),
      shouldStop_([this, shouldStop = std::move(shouldStop)] {
        return hasGivenUp() || (reals_ && reals_->isStopped()) || shouldStop();
      }),
      steerable_(seed, formula.tracer()),
      differences_(formula->observed.hasReals() ? ScaledDifferences::of(formula->observed.reals) : std::nullopt) {
  cdcl_.resize(formula_.atomCount);
  if (formula_.packed) cdcl_.attach(formula_.packed);
  loadIntegers();
  // The propagators are asked in the order in which they were made, and this one is cheaper than those below.
  if (!loops_.empty()) unfoundedSets_.emplace(cdcl_.propagators(), growing_.tracer() != nullptr);
  const Reals& reals = formula->observed.reals;
  const auto addOne = [this] { return addVariable(); };
  if (differences_) {
    BoundsPropagator& bounds = bounds_.emplace(cdcl_.propagators(), addOne);
    while (bounds.integerCount() < reals.variables.size()) bounds.addInteger(differences_->range());
  } else if (formula->observed.hasReals()) {
    reals_.emplace(cdcl_.propagators(), reals, addOne, shouldStop_);
  }
}

void NativeSearcher::add(const RealInequality& inequality) {
  cdcl_.backtrackToRoot();
  if (reals_) reals_->add(inequality);
  if (differences_ && bounds_) bounds_->add(differences_->scaled(inequality));
}

Lit NativeSearcher::addVariable() {
  const Lit lit = growing_.addVariable();
  cdcl_.resize(formula_.atomCount);
  return lit;
}

void NativeSearcher::loadIntegers() {
  cdcl_.resize(formula_.atomCount);
  if (formula_.hasNumbers() && !bounds_) {
    bounds_.emplace(cdcl_.propagators(), [this] { return addVariable(); });
  }
  while (bounds_ && bounds_->integerCount() < formula_.ranges.size()) {
    cdcl_.backtrackToRoot();
    bounds_->addInteger(formula_.ranges[Number{bounds_->integerCount()}]);
  }
}

/// The propagator relies on the constraints that define the bodies, and loading a sum propagates. So loops come last.
void NativeSearcher::loadLoops() {
  for (; loadedLoops_ < loops_.size(); ++loadedLoops_) {
    cdcl_.backtrackToRoot();
    (unfoundedSets_ ? *unfoundedSets_ : unfoundedSets_.emplace(cdcl_.propagators(), growing_.tracer() != nullptr))
        .add(*loops_[loadedLoops_]);
  }
}

Verdict NativeSearcher::solve(Span<Lit> assumptions, Budget budget) {
  if (!hasGivenUp()) loaded();
  const Verdict verdict = hasGivenUp() ? Verdict::Unknown : cdcl_.solve(assumptions, budget, shouldStop_);
  if (reals_ && reals_->isStopped()) {
    cdcl_.backtrackToRoot();
    reals_->resume();
    return verdict == Verdict::Unsatisfiable ? verdict : Verdict::Unknown;
  }
  return hasGivenUp() ? Verdict::Unknown : verdict;
}

void NativeSearcher::readModel(Model& model) {
  cdcl_.readModel(model);
  if (reals_) model.setReals(std::make_shared<const RealValues>(reals_->values()));
  if (!bounds_) return;
  for (const Number variable : formula_.ranges.ids()) model.setValue(variable, bounds_->valueOf(variable));
  if (!differences_) return;
  std::vector<Weight> least;
  for (const uint32_t variable : upTo(bounds_->integerCount())) least.push_back(bounds_->valueOf(Number{variable}));
  model.setReals(std::make_shared<const RealValues>(differences_->valuesOf(least, model)));
}

SteerableCdcl& NativeSearcher::loaded() {
  LP2X_ASSERT(loaded_.clauses <= formula_.clauses.size() && loaded_.linears <= formula_.linears.size());
  loadIntegers();
  for (; loaded_.clauses < formula_.clauses.size(); ++loaded_.clauses)
    cdcl_.addClause(formula_.clauses[loaded_.clauses]);
  for (; loaded_.linears < formula_.linears.size(); ++loaded_.linears) addLinear(formula_.linears[loaded_.linears]);
  for (; bounds_ && loaded_.inequalities < formula_.inequalities.size(); ++loaded_.inequalities) {
    cdcl_.backtrackToRoot();
    bounds_->add(formula_.inequalities[loaded_.inequalities]);
  }
  const std::vector<RealInequality>& reals = formula_.observed.reals.inequalities;
  while (loaded_.realInequalities < reals.size()) add(reals[loaded_.realInequalities++]);
  loadLoops();
  for (const uint32_t i : upTo(limits_.size())) {
    if (i == loadedLimits_.size()) addLimit(limits_[i]);
    LoadedLimit& limit = loadedLimits_[i];
    const Weight upperBound = std::max<Weight>(limits_[i].upperBound, -1);
    if (upperBound < limit.upperBound) demand(limit.sum, limit.total - (limit.upperBound = upperBound));
  }
  return steerable_;
}

void NativeSearcher::propagateArcs(bool propagates) {
  if (formula_.acyclic.arcs.empty() || propagates == propagatesArcs()) return;
  if (propagates) loaded();
  cdcl_.backtrackToRoot();
  if (!arcs_) arcs_.emplace(cdcl_.propagators(), formula_.acyclic);
  arcs_->setPaused(!propagates);
}

/// The sum is that of the limit with this guard, or else that of the linear constraint that is being loaded.
uint32_t NativeSearcher::addSum(std::vector<WeightedLit> terms, std::optional<Lit> guard) {
  cdcl_.settle();
  if (growing_.tracer() == nullptr) return sums_.add(std::move(terms));
  std::vector<Lit> falseTerms;
  for (const WeightedLit term : terms) {
    if (cdcl_.trail().isFalse(term.lit)) falseTerms.push_back(term.lit);
  }
  const uint32_t sum = sums_.add(std::move(terms));
  growing_.tracer()->loadedSum(sum, guard ? kNone : loaded_.linears, guard.value_or(kTrue), falseTerms);
  return sum;
}

void NativeSearcher::demand(uint32_t sum, Weight needed) {
  if (cdcl_.settle() && !sums_.demand(sum, needed)) cdcl_.addClause({});
}

/// A false condition weighs all that is needed.
void NativeSearcher::addLinear(const Linear& linear) {
  AtLeast constraint = formula_.asAtLeast(linear);
  auto& [terms, needed] = constraint;
  // Pairs cost nothing when they are taken back, as a sum does.
  if (terms.size() <= tuning().nativePairwiseGroup && isGroup(formula_, linear)) {
    return forEachClauseOfGroup(constraint, [&](Span<Lit> clause) { cdcl_.addClause(clause); });
  }
  terms.push_back({~linear.condition, needed});
  needed -= normalizeSum(terms);
  if (needed > 0) demand(addSum(std::move(terms)), needed);
}

/// It counts the steps that are not taken.
void NativeSearcher::addLimit(const CostLimit& limit) {
  std::vector<WeightedLit> terms = stepsOf(limit.ladders);
  for (WeightedLit& term : terms) term.lit = ~term.lit;
  Weight total = totalWeight(terms);
  terms.push_back({~limit.guard, total + 1});
  total -= normalizeSum(terms);
  loadedLimits_.push_back({addSum(std::move(terms), limit.guard), total, total});
}

}  // namespace lp2x::core
