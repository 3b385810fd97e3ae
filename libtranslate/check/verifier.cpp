#include "libtranslate/check/verifier.h"

namespace lp2x::core {

Verifier::Verifier(const Problem& input) : input_(input) {
  if (const auto* program = std::get_if<Program>(&input)) stability_.emplace(*program);
}

Answer Verifier::verify(const Model& original, const Observed& translated, const Model& model) const {
  Flaw flaw = stability_ ? stability_->check(original) : checkFormula(std::get<Formula>(input_), original);
  Answer answer = answerOf(observedOf(input_), original);
  const Answer claimed = answerOf(translated, model);
  if (!flaw && !translated.shown.empty() && claimed.terms != answer.terms) flaw = "the shown terms differ";
  if (!flaw && claimed.costs != answer.costs) flaw = "the costs differ";
  if (flaw) {
    fail(Failure::Solver, "a model failed the check against the input ({}); this is a bug in lp2x, please report it",
         *flaw);
  }
  return answer;
}

}  // namespace lp2x::core
