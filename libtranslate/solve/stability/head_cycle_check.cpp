#include "libtranslate/solve/stability/head_cycle_check.h"

namespace lp2x::core {

HeadCycleCheck::HeadCycleCheck(Loops loops, const std::function<bool()>& shouldStop) {
  const std::optional<Atom> spoiler = findSpoiler(loops);
  if (spoiler) saturation_.emplace(saturationOf(loops, *spoiler), shouldStop);
  if (!spoiler || hasLoopsBesides(loops, *spoiler)) unfoundedSets_.emplace(std::move(loops), spoiler, shouldStop);
}

Verdict HeadCycleCheck::test(const Model& model) {
  const Verdict verdict = saturation_ ? saturation_->test(model) : Verdict::Unsatisfiable;
  failsSaturation_ = verdict != Verdict::Unsatisfiable;
  return failsSaturation_ || !unfoundedSets_ ? verdict : unfoundedSets_->test(model);
}

bool HeadCycleCheck::refute(const Model& model, GrowingFormula formula) {
  const Verdict verdict = test(model);
  if (verdict == Verdict::Satisfiable) {
    failsSaturation_ ? formula.derive(Inference::Counterexample, [&](Formula& grown) { saturation_->refute(grown); })
                     : unfoundedSets_->refute(formula);
  }
  return verdict != Verdict::Unsatisfiable;
}

/// A counterexample to a saturation is seldom a model of the whole program.
void HeadCycleCheck::suggest(std::vector<Lit>& lits) const {
  if (failsSaturation_) {
    lits.push_back(kFalse);
  } else if (unfoundedSets_) {
    unfoundedSets_->suggest(lits);
  }
}

void HeadCycleCheck::listRemedies(std::vector<Lit>& lits) const {
  if (failsSaturation_) saturation_->listRemedies(lits);
}

std::vector<std::unique_ptr<HeadCycleCheck>> takeHeadCycleChecks(Formula& formula,
                                                                 const std::function<bool()>& shouldStop) {
  std::vector<std::unique_ptr<HeadCycleCheck>> tests;
  for (Loops& loops : std::exchange(formula.headCycles, {})) {
    tests.push_back(std::make_unique<HeadCycleCheck>(std::move(loops), shouldStop));
  }
  return tests;
}

}  // namespace lp2x::core
