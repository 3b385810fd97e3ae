#include "formats/decode/decode.h"

#include <set>

#include "formats/decode/solver_output.h"

namespace lp2x::core {

Outcome decode(Scanner& translation, Scanner& solverOutput, bool zeroGap, Report& report,
               const std::function<void(const Answer&)>& announce) {
  const StoredTranslation stored = readTranslation(translation);
  const Observed& observed = stored.formula.observed;
  // Nothing is announced before all of the output has proved to belong to the translation.
  std::vector<Answer> answers;
  std::set<std::pair<std::vector<std::string_view>, std::vector<Weight>>> seen;
  const SolverStatus status = readSolverOutput(solverOutput, stored, [&](const Model& model) {
    Answer answer = answerOf(observed, model);
    if (seen.emplace(answer.terms, answer.costs).second) answers.push_back(std::move(answer));
  });
  for (const Answer& answer : answers) announce(answer);

  Outcome outcome;
  outcome.models = answers.size();
  if (!observed.objectives.empty()) {
    std::vector<Weight> lowestCosts;
    for (const Objective& objective : observed.objectives) lowestCosts.push_back(objective.constant);
    outcome.optimumProven = status == SolverStatus::Optimal || (status == SolverStatus::NearlyOptimal && zeroGap) ||
                            (!answers.empty() && answers.back().costs == lowestCosts);
    if (status == SolverStatus::NearlyOptimal && !outcome.optimumProven) {
      report.warn(
          "the solver may have stopped at its default gap of 1e-4, above the optimum; if it ran with a gap of 0, give "
          "--zero-gap");
    }
  }
  outcome.exhausted = outcome.optimumProven || status == SolverStatus::Unsatisfiable;
  return outcome;
}

}  // namespace lp2x::core
