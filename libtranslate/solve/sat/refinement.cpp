#include "libtranslate/solve/sat/refinement.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

void Refinement::add(LazyChecks checks) {
  for (auto& check : checks.ofArcs) checks_.ofArcs.push_back(std::move(check));
  for (auto& check : checks.others) checks_.others.push_back(std::move(check));
}

Verdict Refinement::solve(Searcher& searcher, Span<Lit> assumptions, Budget budget) {
  const bool isNative = &searcher == &native_;
  if (isNative) native_.propagateArcs(checks_.ofArcs.empty() || (!options_.checksArcsLazily && !laziness_));
  const Budget start = searcher.spent();
  uint64_t refutations = 0;
  const auto visitsOfChecks = [&] { return refutations * tuning().checkCost * formula_->atomCount; };
  Verdict verdict = Verdict::Unknown;
  for (; !options_.shouldStop(); ++refutations) {
    const Budget used{searcher.spent().visits - start.visits + visitsOfChecks(),
                      searcher.spent().conflicts - start.conflicts + refutations};
    if (used.visits > budget.visits || used.conflicts > budget.conflicts) break;
    if (refutations == 0 || !followsSuggestions(searcher, assumptions)) {
      verdict = searcher.solve(assumptions, budget.less(used));
      if (verdict != Verdict::Satisfiable) break;
    }
    searcher.readModel(model_);
    verdict = refute(searcher) ? Verdict::Unknown : Verdict::Satisfiable;
    if (verdict == Verdict::Satisfiable) break;
    if (isNative) steerNative(refutations);
  }
  visits_ += 1 + assumptions.size() + visitsOfChecks() + (isNative ? 0 : searcher.spent().visits - start.visits);
  return verdict;
}

void Refinement::changeWayWithArcs(uint64_t visits) {
  if (!std::exchange(laziness_, std::nullopt)) laziness_ = {native_.spent().visits + visits, tuning().lazyRefutations};
}

bool Refinement::refuteBy(const Refuters& checks) {
  const uint64_t before = loopFormulas_;
  for (const auto& check : checks) loopFormulas_ += check->refute(model_, formula_) ? 1 : 0;
  return loopFormulas_ > before;
}

bool Refinement::refute(Searcher& searcher) {
  const bool hasCycle = !searcher.forbidsCycles() && refuteBy(checks_.ofArcs);
  if (hasCycle && &searcher == &native_ && laziness_ && !options_.checksArcsLazily &&
      (laziness_->refutationsLeft-- <= 1 || native_.spent().visits > laziness_->lastVisit)) {
    laziness_.reset();
    native_.propagateArcs(true);
  }
  testedModels_ += checks_.others.empty() ? 0 : 1;
  return refuteBy(checks_.others) || hasCycle;
}

void Refinement::steerNative(uint64_t refutations) {
  // Where small models keep failing, large ones may pass, and the other way round.
  if (refutations >= tuning().refutationsToInvert && (refutations & (refutations - 1)) == 0)
    native_.loaded().invertPhases();
  std::vector<Lit> remedies;
  for (const auto& check : checks_.others) check->listRemedies(remedies);
  if (!remedies.empty()) voting_.steer(remedies, native_.loaded());
}

bool Refinement::followsSuggestions(Searcher& searcher, Span<Lit> assumptions) {
  if (checks_.others.empty() || native_.followsHeuristics()) return false;
  std::vector<Lit> lits(assumptions.begin(), assumptions.end());
  for (const auto& check : checks_.others) check->suggest(lits);
  if (lits.size() == assumptions.size() || Span(lits).contains(kFalse)) return false;
  return searcher.solve(lits, {Budget::kEndless, tuning().suggestionConflicts}) == Verdict::Satisfiable;
}

}  // namespace lp2x::core
