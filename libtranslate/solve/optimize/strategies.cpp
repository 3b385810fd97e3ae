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

std::unique_ptr<Strategy> startBranchAndCut(Minimization& task) {
  return task.otherBranchAndCut ? task.otherBranchAndCut(task) : start<BranchAndCut>(task);
}

enum class Part { Improves, Bounds };

struct StrategyRow {
  std::unique_ptr<Strategy> (*start)(Minimization&);
  Part part;
  bool opens = false;  ///< every thread gives the strategy its first turns
};

/// In the order of their turns. Cores settle an easy objective at once, where a stream of better answers would only
/// hold all threads up.
constexpr std::array<StrategyRow, 5> kStrategies{{{start<CoreGuided>, Part::Bounds, true},
                                                  {start<ReducedCostSearch>, Part::Bounds},
                                                  {start<ModelGuided>, Part::Improves},
                                                  {start<NeighbourhoodSearch>, Part::Improves},
                                                  {startBranchAndCut, Part::Bounds}}};

/// Of the threads that exchange their results, every other one improves the answer, and the rest raise the bound.
bool playsPart(const SatSolver& solver, Part part) {
  const std::optional<uint32_t> thread = solver.options().thread;
  return !thread || solver.port() == nullptr || (*thread % 2 == 0) == (part == Part::Improves);
}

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
  const auto firstTurn = static_cast<double>(task.solver.firstTurn());
  for (double turn = firstTurn / tuning().strategyTurnDivisor;; turn *= tuning().strategyTurnGrowth) {
    for (const uint32_t row : upTo(kStrategies.size())) {
      if (task.isOver()) return false;
      const bool isOpening = kStrategies[row].opens && turn < firstTurn / 2;
      if (!isOpening && !playsPart(task.solver, kStrategies[row].part)) continue;
      if (!started[row]) started[row] = kStrategies[row].start(task);
      if (started[row]->takeTurn(turn)) return true;
    }
    task.betweenRounds();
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
