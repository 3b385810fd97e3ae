#include "libtranslate/check/verifier.h"

namespace lp2x::core {
namespace {

/// A translation keeps the terms in their order, or has none.
bool showAlike(const Observed& input, const Model& original, const Observed& translated, const Model& model) {
  return translated.shown.empty() ||
         std::equal(input.shown.begin(), input.shown.end(), translated.shown.begin(), translated.shown.end(),
                    [&](Lit before, Lit after) { return original.holds(before) == model.holds(after); });
}

}  // namespace

Verifier::Verifier(const Problem& input, const Stop& stop) : input_(input) {
  if (const auto* program = std::get_if<Program>(&input)) stability_.emplace(*program, stop);
}

Answer Verifier::verify(const Model& original, const Observed& translated, const Model& model, bool listsTerms) {
  Flaw flaw = stability_ ? stability_->check(original) : checkFormula(std::get<Formula>(input_), original);
  Answer answer = answerOf(observedOf(input_), original, listsTerms);
  if (!flaw && listsTerms && !showAlike(observedOf(input_), original, translated, model))
    flaw = "the shown terms differ";
  if (!flaw && costsIn(translated, model) != answer.costs) flaw = "the costs differ";
  if (const std::optional<RealObjective>& objective = translated.reals.objective;
      !flaw && objective && objective->printed(objective->sum.valueIn(model)).text() != answer.realCost) {
    flaw = "the costs over reals differ";
  }
  if (flaw) {
    fail(Failure::Solver, "a model failed the check against the input ({}); this is a bug in lp2x, please report it",
         *flaw);
  }
  return answer;
}

}  // namespace lp2x::core
