// Each model is first brought to the exact optimum of its own Boolean values, and the engine is then asked for a better
// one. So no assignment comes twice, and the proof is that there is none.
#include "libtranslate/solve/search/real_optimum.h"

#include "libtranslate/formula/real_inequalities.h"
#include "libtranslate/reals/exact_solver.h"

namespace lp2x::core {

RealOptimum minimizeReals(Engine& engine, Scope& scope, Reporter& reporter, Model& model, bool isReported,
                          bool isLastQuestion) {
  const GrowingFormula formula = scope.formula();
  const RealObjective objective = formula->observed.reals.objective.value_or(RealObjective());
  ExactSolver exact(formula->observed.reals, [&] { return engine.isStopped(); });
  for (Lit isBetter = kTrue;; isReported = false) {
    const Rational before = objective.sum.valueIn(model);
    ExactSolver::Solution solution = exact.complete(model, true);
    if (!isReported || objective.sum.valueIn(model) < before) reporter.improve(model);
    if (solution.verdict != Verdict::Satisfiable) return {};
    if (!solution.least) return {true, MissingOptimum()};
    if (!reporter.wantsMore()) return {};

    // Where the least is only approached, another model may still reach it.
    const bool isReached = solution.least->delta.isZero();
    const RealSum excess{objective.sum.constant - solution.least->value, objective.sum.terms};
    if (isBetter != kTrue) formula.addClause(Inference::Definition, {~isBetter});
    isBetter = isLastQuestion || !isReached ? kTrue : formula.addVariable();
    const Lit guard = scope.guard();
    formula.derive(Inference::Question, [&](Formula& grown) {
      requireNotPositive(guard, excess, isReached && isLastQuestion, grown);
      if (isBetter != kTrue) requireNotPositive(isBetter, excess, true, grown);
    });
    if (solution.refutation) {
      solution.refutation->push_back(~isBetter);
      scope.require(*solution.refutation);
    }
    scope.catchUp();
    std::vector<Lit> assumptions(scope.assumptions().begin(), scope.assumptions().end());
    assumptions.push_back(isBetter);
    Model better;
    const Verdict verdict = engine.solveForLeastReals(better, assumptions);
    if (verdict == Verdict::Satisfiable) {
      model = std::move(better);
      continue;
    }
    if (isBetter != kTrue) formula.addClause(Inference::Definition, {~isBetter});
    if (verdict == Verdict::Unknown) return {};
    return {true,
            isReached ? std::nullopt : std::optional(MissingOptimum{objective.printed(solution.least->value).text()})};
  }
}

}  // namespace lp2x::core
