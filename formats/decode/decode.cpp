#include "formats/decode/decode.h"

#include <numeric>
#include <set>

#include "formats/decode/real_results.h"
#include "libtranslate/encode/objectives.h"

namespace lp2x::core {
namespace {

/// Below this, the solvers' default gap of 1e-4 hides nothing, so a claim is most likely true and worth confirming.
constexpr Weight kCostOfDefaultGap = 10'000;

/// Why the optimum that a MILP solver claims for this model is not proven; empty if it is.
std::string doubtAbout(const SolverResult& result, const Formula& formula, const Model& model,
                       const DecodeOptions& options) {
  const std::optional<Objective> goal = foldObjectives(formula, kMaxLong, kMaxLong);
  if (!goal) return "its objective is too large to be exact";
  const Weight cost = goal->costIn(model);
  Row columns;
  columns.setSum(goal->terms, -goal->constant);
  const Weight magnitude = objectiveMagnitude(columns.cells, goal->numberTerms, model) + std::abs(columns.bound);
  // Costs differ by multiples of this.
  Weight step = commonDivisor(goal->terms);
  for (const NumberTerm& term : goal->numberTerms) step = std::gcd(step, term.factor);
  if (goal->numberTerms.empty() || step < 1) step = 1;
  if (magnitude / step >= result.resolution) {
    return fmt::format("its tolerances can hide a unit of cost among numbers as large as {}; lp2x solve can prove it",
                       magnitude);
  }
  const std::optional<double> reached = result.bound ? result.bound : result.value;
  if (reached && provenBound(*reached, magnitude, result.resolution) <= cost - step) {
    return fmt::format("it only shows that the objective is at least {}, and the model has {}", *reached, cost);
  }
  if (result.status == SolverStatus::Optimal || result.bound || (options.zeroGap && !result.leftGap)) return "";
  if (std::abs(cost) < kCostOfDefaultGap && options.confirmOptimum &&
      options.confirmOptimum(formula, answerOf(formula.observed, model).costs)) {
    return "";
  }
  if (result.leftGap) return "only within the gap that it was given";
  return "it may have stopped within a gap, which its file does not state; if it ran with a gap of 0, give --zero-gap";
}

bool isProvenOptimal(const SolverResult& result, const StoredTranslation& stored, const Model& model,
                     const DecodeOptions& options, Report& report) {
  const std::vector<Objective>& objectives = stored.formula.observed.objectives;
  const auto isLeast = [&](const Objective& objective) { return objective.costIn(model) == objective.constant; };
  if (std::all_of(objectives.begin(), objectives.end(), isLeast)) return true;
  if (result.status < SolverStatus::NearlyOptimal) return false;
  const std::string doubt =
      stored.target->capabilities.isMilp() ? doubtAbout(result, stored.formula, model, options) : "";
  if (!doubt.empty()) report.warn("the solver calls this model optimal, but " + doubt);
  return doubt.empty();
}

}  // namespace

Outcome decode(Scanner& translation, Scanner& solverOutput, const DecodeOptions& options, Report& report,
               const std::function<void(const Answer&)>& announce) {
  const StoredTranslation stored = readTranslation(translation);
  const Observed& observed = stored.formula.observed;
  // Nothing is announced before all of the output has proved to belong to the translation.
  std::vector<Answer> answers;
  std::set<std::tuple<decltype(Answer::terms), decltype(Answer::values), decltype(Answer::fractions),
                      decltype(Answer::costs)>>
      seen;
  std::optional<RealResults> reals;
  if (observed.hasReals()) reals.emplace(stored, options, report);
  Model last;
  const SolverResult result = readSolverOutput(solverOutput, stored, [&](Model model) {
    if (reals && !reals->complete(model)) return;
    Answer answer = answerOf(observed, model);
    if (!seen.emplace(answer.terms, answer.values, answer.fractions, answer.costs).second) return;
    answers.push_back(std::move(answer));
    last = std::move(model);
  });
  for (const Answer& answer : answers) announce(answer);

  if (result.status == SolverStatus::Unknown && !result.verdict.empty()) {
    report.warn(fmt::format("the solver gives neither a model nor a proof that there is none; it says '{}'",
                            excerpt(result.verdict, 200)));
  }
  Outcome outcome;
  outcome.models = answers.size();
  outcome.exhausted = result.status == SolverStatus::Unsatisfiable && (!reals || reals->acceptsRefutation());
  if (answers.empty() || !observed.hasCosts() || !isProvenOptimal(result, stored, last, options, report))
    return outcome;
  refuseEndlessDescent(observed, answers.back().costs);
  if (reals && observed.reals.objective) {
    reals->judgeOptimum(result.status, outcome);
  } else {
    outcome.exhausted = outcome.optimumProven = true;
  }
  return outcome;
}

}  // namespace lp2x::core
