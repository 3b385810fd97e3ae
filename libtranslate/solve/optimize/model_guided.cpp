#include "libtranslate/solve/optimize/model_guided.h"

#include <cmath>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

/// A long turn comes in parts, so that it starts as soon as the conflicts are shallow, and ends if they are no more.
bool ModelGuided::takeTurn(double visits) {
  const SteerableCdcl& cdcl = task_.solver.native();
  const Weight costBefore = task_.incumbent.cost();
  for (uint32_t parts = 1;; ++parts) {
    const uint64_t conflictsBefore = cdcl.conflicts();
    const double depthsBefore = cdcl.conflictDepths();
    if (improve(visits * std::min(share_, 1.0))) return true;
    const auto conflicts = static_cast<double>(cdcl.conflicts() - conflictsBefore);
    if (conflicts == 0) {
      share_ = std::min(share_, 1.0);
      return false;
    }
    const double depth = (cdcl.conflictDepths() - depthsBefore) / conflicts;
    share_ = shareAt(depth, task_.incumbent.cost() < costBefore);
    if (parts + 1 > share_) return false;
  }
}

/// Half the depth earns eight times the share.
double ModelGuided::shareAt(double depth, bool hasImproved) const {
  const double share =
      std::min(std::pow(tuning().evenConflictDepth / std::max(depth, 1.0), 3), tuning().shallowSearchShare);
  return std::max(share, hasImproved ? 1 : tuning().stalledStrategyShare);
}

/// The limit on the costs is one sum to the native searcher and many clauses to CaDiCaL. So that gets it only where it
/// has been the better one, and the search is deep.
bool ModelGuided::improve(double visits) {
  task_.startTurn(visits);
  const bool mayUseCadical = share_ <= 1 && task_.solver.cadicalHasWonMore();
  Verdict verdict = Verdict::Satisfiable;
  while (verdict == Verdict::Satisfiable)
    verdict = mayUseCadical ? task_.solve({task_.isBetter}) : task_.solveNatively({task_.isBetter});
  return verdict == Verdict::Unsatisfiable;
}

}  // namespace lp2x::core
