#include "libtranslate/check/verifier.h"

namespace lp2x::core {

Model inputModel(const Problem& input, const Observed& translated, const Model& model) {
  const auto* program = std::get_if<Program>(&input);
  Model original(program != nullptr ? program->atomCount() : std::get<Formula>(input).atomCount);
  for (const Atom atom : IdRange<Atom>(1, original.size())) {
    if (model.holds(translated.tracked[index(atom) - 1])) original.set(pos(atom));
  }
  return original;
}

Verifier::Verifier(const Problem& input) : input_(input) {
  if (const auto* program = std::get_if<Program>(&input)) stability_.emplace(*program);
}

Answer Verifier::verify(const Observed& translated, const Model& model) const {
  const Model original = inputModel(input_, translated, model);
  Flaw flaw = stability_ ? stability_->check(original) : checkFormula(std::get<Formula>(input_), original);
  Answer answer = answerOf(observedOf(input_), original);
  const Answer claimed = answerOf(translated, model);
  if (!flaw && claimed.terms != answer.terms) flaw = "the shown terms differ";
  if (!flaw && claimed.costs != answer.costs) flaw = "the costs differ";
  if (flaw) {
    fail(Failure::Solver, "a model failed the check against the input ({}); this is a bug in lp2x, please report it",
         *flaw);
  }
  return answer;
}

}  // namespace lp2x::core
