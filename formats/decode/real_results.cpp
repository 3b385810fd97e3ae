#include "formats/decode/real_results.h"

#include "libtranslate/formula/real_inequalities.h"
#include "libtranslate/milp/real_rows.h"

namespace lp2x::core {

RealResults::RealResults(const StoredTranslation& stored, const DecodeOptions& options, Report& report)
    : formula_(stored.formula),
      isFloating_(stored.target->capabilities.isMilp()),
      options_(options),
      report_(report),
      exact_(formula_.observed.reals, [] { return false; }) {}

bool RealResults::complete(Model& model) {
  const ExactSolver::Solution solution = exact_.complete(model, true);
  if (solution.verdict == Verdict::Unsatisfiable && !isFloating_)
    fail(Failure::Input, "the solver's output does not belong to the translation: its atoms leave the reals no values");
  if (solution.verdict != Verdict::Satisfiable) {
    report_.warn(
        "no exact values were found for the solver's model, so it is no answer; lp2x solve would go on to another");
    return false;
  }
  least_ = solution.least;
  return true;
}

bool RealResults::acceptsRefutation() const {
  const std::string doubt = isFloating_ ? doubtAboutReals(formula_) : "";
  if (doubt.empty() || options_.solveQuickly(formula_) == Verdict::Unsatisfiable) return true;
  report_.warn(fmt::format(
      "the solver finds no model, but that rests on its tolerances, since {}; lp2x solve can decide it", doubt));
  return false;
}

void RealResults::judgeOptimum(SolverStatus status, Outcome& outcome) const {
  const RealObjective objective = formula_.observed.reals.objective.value_or(RealObjective());
  const bool isReached = least_ && least_->delta.isZero();
  Verdict better = least_ ? Verdict::Unknown : Verdict::Unsatisfiable;
  if (least_ && formula_.observed.objectives.empty()) {
    Formula limited = formula_;
    requireNotPositive(kTrue, {objective.sum.constant - least_->value, objective.sum.terms}, isReached, limited);
    better = options_.solveQuickly(std::move(limited));
  }
  const bool isVouchedFor = isReached && !isFloating_ && status == SolverStatus::Optimal;
  if (better == Verdict::Satisfiable || (better == Verdict::Unknown && !isVouchedFor)) {
    if (status >= SolverStatus::NearlyOptimal) {
      report_.warn(fmt::format("the solver calls this model optimal, but {}; lp2x solve can settle it",
                               better == Verdict::Satisfiable ? "there is a better one" : "that is not exact"));
    }
    return;
  }
  outcome.exhausted = true;
  outcome.optimumProven = isReached;
  if (!isReached)
    outcome.missingOptimum = {least_ ? std::optional(objective.printed(least_->value).text()) : std::nullopt};
}

}  // namespace lp2x::core
