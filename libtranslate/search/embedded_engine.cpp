#include "libtranslate/search/embedded_engine.h"

#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/search/core_guided.h"
#include "libtranslate/search/improving.h"
#include "libtranslate/search/ladders.h"

namespace lp2x::core {
namespace {

constexpr uint64_t kFirstTurn = 20'000;

}  // namespace

EmbeddedEngine::EmbeddedEngine(Instance& instance, SatOptions options)
    : options_(std::move(options)), solver_(instance, options_) {
  if (!instance.formula.observed.objectives.empty()) exclusiveGroups_ = ExclusiveGroups(instance.formula).members;
}

Verdict EmbeddedEngine::solve(Model& model) {
  const Verdict verdict = solver_.solve();
  if (verdict == Verdict::Satisfiable) model = solver_.model();
  return verdict;
}

bool EmbeddedEngine::minimize(Incumbent& incumbent) {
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

}  // namespace lp2x::core
