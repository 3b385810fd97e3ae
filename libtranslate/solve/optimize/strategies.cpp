#include "libtranslate/solve/optimize/strategies.h"

#include "libtranslate/solve/optimize/core_guided.h"
#include "libtranslate/solve/optimize/neighbourhood_search.h"
#include "libtranslate/solve/optimize/reduced_cost_search.h"

namespace lp2x::core {
namespace {

constexpr double kGrowthOfTurns = 1.4;
constexpr double kLargestShare = 4;
/// Cores are near the end if so many more turns like the last, or so many more cores, would close the gap.
constexpr Weight kFewTurns = 8;

}  // namespace

bool minimizeInTurns(Minimization& task, const LinearRelaxations& relaxations, const std::vector<Lit>& choices,
                     uint32_t seed) {
  const Incumbent& incumbent = task.incumbent;
  const SatOptions::Strategy strategy = task.solver.options().strategy;
  CoreGuided coreGuided(task);
  while (strategy != SatOptions::Strategy::All && !task.isOver()) {
    task.startTurn(static_cast<double>(Budget::kEndless) / 2);
    if (strategy == SatOptions::Strategy::CoreGuided ? coreGuided.takeTurn() : task.improve()) return true;
  }
  // Most small problems end before these two are needed.
  std::optional<ReducedCostSearch> climbing;
  std::optional<NeighbourhoodSearch> neighbourhoods;
  double shareOfCores = 2;
  double shareOfNeighbourhoods = 1;
  for (auto turn = static_cast<double>(task.solver.firstTurn()) / 4; !task.isOver(); turn *= kGrowthOfTurns) {
    const Weight boundBefore = incumbent.bound();
    task.startTurn(turn * shareOfCores);
    if (coreGuided.takeTurn()) return true;
    if (task.isOver()) break;
    const Weight headway = std::max(coreGuided.bound() - boundBefore, coreGuided.step());
    shareOfCores = (incumbent.cost() - coreGuided.bound()) / kFewTurns <= headway ? kLargestShare : 1;

    if (!climbing) climbing.emplace(task, relaxations);
    climbing->takeTurn(2 * turn);

    task.startTurn(turn);
    if (task.improve()) return true;
    if (task.isOver()) break;

    if (!neighbourhoods) neighbourhoods.emplace(task, choices, seed);
    const Weight costBefore = incumbent.cost();
    task.startTurn(turn * shareOfNeighbourhoods);
    neighbourhoods->takeTurn();
    shareOfNeighbourhoods =
        std::clamp(shareOfNeighbourhoods * (incumbent.cost() < costBefore ? 2 : 0.5), 1 / kLargestShare, kLargestShare);
  }
  return false;
}

}  // namespace lp2x::core
