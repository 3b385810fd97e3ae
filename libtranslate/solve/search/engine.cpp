#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

/// The engine's own strategies would draw conclusions that hold only within the guesses, so this asks plain questions.
/// The strides from the best cost double, and never pass the middle of what is open.
bool Engine::minimizeByLimits(Incumbent& incumbent) {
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
