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

}  // namespace lp2x::core
