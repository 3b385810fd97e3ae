#include "libtranslate/engine/embedded_engine.h"

#include "libtranslate/encode/integers/integers.h"
#include "libtranslate/encode/objectives.h"
#include "libtranslate/engine/core_guided.h"
#include "libtranslate/engine/improving.h"
#include "libtranslate/engine/ladders.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/search/search.h"

namespace lp2x::core {
namespace {

constexpr uint64_t kFirstTurn = 20'000;

constexpr size_t kLargestQuickFormula = 200'000;
/// CaDiCaL asks whether to stop about every tenth decision.
constexpr uint64_t kMostQuickPolls = 5'000;

}  // namespace

EmbeddedEngine::EmbeddedEngine(Formula& formula, Refuters checks, const SatOptions& options)
    : solver_(formula, std::move(checks), options) {
  if (!formula.observed.objectives.empty()) exclusiveGroups_ = ExclusiveGroups(formula).members;
}

Verdict EmbeddedEngine::solve(Model& model) {
  const Verdict verdict = solver_.solve();
  if (verdict == Verdict::Satisfiable) model = solver_.model();
  return verdict;
}

bool EmbeddedEngine::minimize(Incumbent& incumbent) {
  if (const Verdict first = findFirstModel(incumbent); first != Verdict::Satisfiable)
    return first == Verdict::Unsatisfiable;
  if (incumbent.meetsBound() || incumbent.stopped()) return false;
  Formula& formula = solver_.formula();
  Minimization task{solver_, incumbent, findLadders(formula, incumbent.objective().terms, exclusiveGroups_),
                    incumbent.isLastQuestion() ? kTrue : formula.addVariable()};
  CoreGuided coreGuided(task);
  Improving improving(task);
  bool proven = false;
  for (uint64_t turn = kFirstTurn; !proven && !incumbent.stopped() && !solver_.interrupted(); turn += turn / 2) {
    task.effortLimit = solver_.effort() + turn;
    proven = coreGuided.takeTurn();
    task.effortLimit = solver_.effort() + turn;
    proven = proven || improving.takeTurn();
  }
  task.require({});
  return proven;
}

Backend embeddedBackend(SatOptions options) {
  return [satOptions = std::move(options)](const Problem& input, const Options& options, Preserved /*least*/,
                                           Report& report) {
    LazyInstance lazy(input, options, report, satOptions.shouldStop);
    auto engine = std::make_unique<EmbeddedEngine>(lazy.instance->formula, std::move(lazy.checks), satOptions);
    return Started{std::move(lazy.instance), std::move(engine)};
  };
}

bool isQuicklyProvenOptimal(const Formula& formula, const std::vector<Weight>& costs) {
  if (formula.hasNumbers() && !suitsOrderEncoding(formula)) return false;
  Formula copy = formula;
  encodeIntegers(copy);
  if (copy.clauses.items().size() + copy.linears.size() > kLargestQuickFormula) return false;
  normalizeObjectives(copy.observed);
  uint64_t polls = 0;
  EmbeddedEngine engine(copy, {{}, [&polls] { return ++polls > kMostQuickPolls; }});
  std::vector<Weight> best;
  const Outcome outcome = search(
      engine, copy, {}, [&](const Model& model) { return answerOf(copy.observed, model); },
      [&](const Answer& answer) { best = answer.costs; });
  return outcome.optimumProven && best == costs;
}

}  // namespace lp2x::core
