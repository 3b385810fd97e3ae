#include "libtranslate/solve/optimize/strategies.h"

#include "libtranslate/solve/optimize/branch_and_cut.h"
#include "libtranslate/solve/optimize/core_guided.h"
#include "libtranslate/solve/optimize/model_guided.h"
#include "libtranslate/solve/optimize/neighbourhood_search.h"
#include "libtranslate/solve/optimize/reduced_cost_search.h"

namespace lp2x::core {
namespace {

template <class Kind>
std::unique_ptr<Strategy> start(Minimization& task) {
  return std::make_unique<Kind>(task);
}

/// In the order of their turns.
constexpr std::array kStrategies{start<CoreGuided>, start<ReducedCostSearch>, start<ModelGuided>,
                                 start<NeighbourhoodSearch>, start<BranchAndCut>};

using Strategies = std::array<std::unique_ptr<Strategy>, kStrategies.size()>;

bool runAlone(Strategy& strategy, const Minimization& task) {
  constexpr double kEndlessTurn = 1e15;
  while (!task.isOver()) {
    if (strategy.takeTurn(kEndlessTurn)) return true;
  }
  return false;
}

/// Each is started at its first turn, since most small problems end before that.
bool runInTurns(Strategies& started, Minimization& task) {
  for (double turn = static_cast<double>(task.solver.firstTurn()) / tuning().strategyTurnDivisor;;
       turn *= tuning().strategyTurnGrowth) {
    for (const uint32_t row : upTo(kStrategies.size())) {
      if (task.isOver()) return false;
      if (!started[row]) started[row] = kStrategies[row](task);
      if (started[row]->takeTurn(turn)) return true;
    }
  }
}

}  // namespace

bool minimizeInTurns(Minimization& task) {
  const OptStrategy asked = task.solver.options().strategy;
  Strategies started;
  if (asked == OptStrategy::CoreGuided) started[0] = start<CoreGuided>(task);
  // The time that a propagator takes counts as no visits, so turns would not be fair.
  if (asked == OptStrategy::ModelGuided || (asked == OptStrategy::All && task.solver.hasHook()))
    started[0] = start<ModelGuided>(task);
  const bool proven = started[0] ? runAlone(*started[0], task) : runInTurns(started, task);
  for (const std::unique_ptr<Strategy>& strategy : started) {
    if (strategy && !task.incumbent.isLastQuestion()) strategy->conclude();
  }
  return proven;
}

}  // namespace lp2x::core
