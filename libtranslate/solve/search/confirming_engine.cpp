#include "libtranslate/solve/search/confirming_engine.h"

#include "libtranslate/base/fail.h"

namespace lp2x::core {

Verdict ConfirmingEngine::solve(Model& model, Span<Lit> assumptions) {
  std::vector<Lit> within(assumptions.begin(), assumptions.end());
  within.push_back(formula_.observed.isWithinGuesses);
  if (const Verdict verdict = engine_->solve(model, within); verdict != Verdict::Unsatisfiable) return verdict;
  Model beyond;
  if (const Verdict verdict = engine_->solve(beyond, assumptions); verdict != Verdict::Satisfiable) return verdict;
  const std::vector<Value>& values = formula_.observed.values;
  const auto distance = [&](const Value& value) { return std::abs(value.expression.valueIn(beyond)); };
  const Value& furthest = *std::max_element(values.begin(), values.end(),
                                            [&](const Value& a, const Value& b) { return distance(a) < distance(b); });
  fail(
      Failure::Input,
      "nothing bounds the variable {}, and the result may depend on values beyond {}, which lp2x cannot try; bound the "
      "variables with &dom, or with --min-int and --max-int",
      furthest.name, furthest.expression.valueIn(beyond));
}

/// The engine's own strategies would draw conclusions that hold only within the guesses, so this asks plain questions.
/// The strides from the best cost double, and never pass the middle of what is open.
bool ConfirmingEngine::minimize(Incumbent& incumbent) {
  if (const Verdict first = findFirstModel(incumbent); first != Verdict::Satisfiable)
    return first == Verdict::Unsatisfiable;
  Scope& scope = incumbent.scope();
  for (Weight stride = 1; !incumbent.meetsBound() && !incumbent.stopped();) {
    const Weight cost = incumbent.cost();
    const Weight limit = cost - std::min(stride, (cost - incumbent.bound() + 1) / 2);
    const Lit isCheaper = scope.addSwitch();
    limitCost(scope.formula(), incumbent.objective(), limit, isCheaper);
    Model model;
    const Verdict verdict = solve(model, {isCheaper});
    if (verdict == Verdict::Unknown) break;
    verdict == Verdict::Satisfiable ? void(incumbent.offer(model)) : incumbent.raiseBound(limit + 1);
    scope.formula().addClause(Inference::Definition, {~isCheaper});
    stride = verdict == Verdict::Satisfiable ? 2 * (cost - incumbent.cost()) : stride;
  }
  return incumbent.meetsBound();
}

}  // namespace lp2x::core
