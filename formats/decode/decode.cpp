#include "formats/decode/decode.h"

#include <numeric>
#include <set>

#include "formats/decode/real_results.h"
#include "libtranslate/encode/objectives.h"

namespace lp2x::core {
namespace {

/// Below this, the solvers' default gap of 1e-4 hides nothing, so a claim is most likely true and worth confirming.
constexpr Weight kCostOfDefaultGap = 10'000;

/// Why a MILP solver's verdict on these rows is not to be trusted; empty if it is.
std::string doubtAboutRows(const StoredTranslation& stored) {
  Weight heaviest = stored.heaviestWeight;
  // These have the full weights of the rows that the file splits into digits.
  for (const Linear& linear : stored.formula.linears)
    heaviest = std::max(heaviest, heaviestWeight(stored.formula.sums[linear.sum]));
  if (!stored.target->capabilities.isMilp() || heaviest <= kHeaviestTrustedWeight) return "";
  return fmt::format(
      "its tolerances can change a verdict on rows with weights as large as {}; lp2x solve can settle it", heaviest);
}

bool acceptsRefutation(const StoredTranslation& stored, const DecodeOptions& options, Report& report) {
  const std::string doubt = doubtAboutRows(stored);
  if (doubt.empty() || options.solveQuickly(stored.formula) == Verdict::Unsatisfiable) return true;
  report.warn("the solver finds no model, but " + doubt);
  return false;
}

/// Why the optimum that a MaxSAT or pseudo-Boolean solver claims is not this model's; empty if it is.
std::string doubtAboutCostLine(const SolverResult& result, const StoredTranslation& stored, const Model& model) {
  const std::optional<Objective> goal = foldObjectives(stored.formula, kMaxLong, kMaxLong);
  if (!result.exactValue || !goal) return "";
  // WCNF has no negative weights, so such a constant is not in the file.
  const Weight value = goal->costIn(model) - (stored.target->name == "wcnf" ? std::min<Weight>(goal->constant, 0) : 0);
  if (value == *result.exactValue) return "";
  return fmt::format("its last 'o' line says {}, and the model has {}", *result.exactValue, value);
}

/// Why the optimum that a MILP solver claims for this model is not proven; empty if it is.
std::string doubtAboutMilp(const SolverResult& result, const StoredTranslation& stored, const Model& model,
                           const DecodeOptions& options) {
  const Formula& formula = stored.formula;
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
  const auto isConfirmed = [&] { return options.confirmOptimum(formula, costsIn(formula.observed, model)); };
  if (std::string doubt = doubtAboutRows(stored); !doubt.empty()) return isConfirmed() ? "" : doubt;
  if (result.status == SolverStatus::Optimal || result.bound || (options.zeroGap && !result.leftGap)) return "";
  if (std::abs(cost) < kCostOfDefaultGap && isConfirmed()) return "";
  if (result.leftGap) return "only within the gap that it was given";
  return "it may have stopped within a gap, which its file does not state; if it ran with a gap of 0, give --zero-gap";
}

bool isProvenOptimal(const SolverResult& result, const StoredTranslation& stored, const Model& model,
                     const DecodeOptions& options, Report& report) {
  const std::vector<Objective>& objectives = stored.formula.observed.objectives;
  const auto isLeast = [&](const Objective& objective) { return objective.costIn(model) == objective.constant; };
  if (std::all_of(objectives.begin(), objectives.end(), isLeast)) return true;
  if (result.status < SolverStatus::NearlyOptimal) return false;
  const std::string doubt = stored.target->capabilities.isMilp() ? doubtAboutMilp(result, stored, model, options)
                                                                 : doubtAboutCostLine(result, stored, model);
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
  const bool isRenamed = stored.target->capabilities.isSmt() && !stored.usualNames.empty();
  const std::string text = isRenamed ? smtOutputWithUsualNames(solverOutput.peekAll(), stored.usualNames) : "";
  Scanner renamed(bytesOf(text), solverOutput.name());
  const SolverResult result = readSolverOutput(isRenamed ? renamed : solverOutput, stored, [&](Model model) {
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
  outcome.exhausted = result.status == SolverStatus::Unsatisfiable && (!reals || reals->acceptsRefutation()) &&
                      acceptsRefutation(stored, options, report);
  if (answers.empty() || !observed.hasCosts() || !isProvenOptimal(result, stored, last, options, report))
    return outcome;
  for (const Objective& objective : observed.objectives) {
    if (objective.costIn(last) > observed.unboundedFrom(objective)) continue;
    outcome.exhausted = true;
    outcome.missingOptimum.emplace();
    return outcome;
  }
  refuseEndlessDescent(observed, answers.back().costs);
  if (reals && observed.reals.objective) {
    reals->judgeOptimum(result.status, outcome);
  } else {
    outcome.exhausted = outcome.optimumProven = true;
  }
  return outcome;
}

}  // namespace lp2x::core
