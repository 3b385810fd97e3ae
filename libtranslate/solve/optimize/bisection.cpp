// The strides from the best cost double while they find models, and never pass the middle of what is open. Near the
// optimum each question is hard, so a stride gets only a few conflicts, and the proof is left to a step of one.
#include "libtranslate/solve/optimize/bisection.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

bool minimizeByBisection(SatSolver& solver, Incumbent& incumbent) {
  const GrowingFormula formula = solver.formula();
  Scope& scope = incumbent.scope();
  const Lit isBetter = incumbent.isLastQuestion() && !scope.isTemporary() ? kTrue : scope.addSwitch();
  Weight limited = kUnbounded;
  Weight stride = 1;
  for (uint64_t turn = solver.firstTurn(); !incumbent.stopped() && !solver.interrupted();) {
    adoptRivalAnswer(solver, incumbent);
    // This fetches the bounds of other searches.
    incumbent.raiseBound(incumbent.bound());
    if (incumbent.meetsBound()) break;
    if (std::exchange(limited, incumbent.cost()) != incumbent.cost()) {
      limitCost(formula, incumbent.objective(), limited - 1, isBetter);
      solver.startFrom(*incumbent.model());
    }
    stride = std::min(stride, (limited - incumbent.bound() + 1) / 2);
    Verdict verdict = Verdict::Unknown;
    if (stride == 1) {
      verdict = solver.solve({isBetter}, {turn});
      if (verdict == Verdict::Unknown) turn += turn / 2;
    } else {
      const Lit strides = formula.addVariable();
      limitCost(formula, incumbent.objective(), limited - stride, strides);
      verdict = solver.solve({isBetter, strides}, {Budget::kEndless, tuning().strideConflicts});
      formula.addClause(Inference::Definition, {~strides});
    }
    if (verdict == Verdict::Satisfiable) incumbent.offer(solver.model());
    if (verdict == Verdict::Unsatisfiable) incumbent.raiseBound(limited - stride + 1);
    stride = verdict == Verdict::Satisfiable ? 2 * (limited - incumbent.cost())
             : verdict == Verdict::Unknown   ? std::max<Weight>(stride / 4, 1)
                                             : stride;
  }
  if (isBetter != kTrue) formula.addClause(Inference::Definition, {~isBetter});
  return incumbent.meetsBound();
}

}  // namespace lp2x::core
