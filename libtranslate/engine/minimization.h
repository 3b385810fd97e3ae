#pragma once

#include "libtranslate/encode/weights/counter.h"
#include "libtranslate/engine/sat_solver.h"

namespace lp2x::core {

/// What the strategies for one objective share. They all look for a model that is better than the incumbent, so each
/// may add any clause that such a model satisfies, as long as `active` guards it.
struct Minimization {
  SatSolver& solver;
  Incumbent& incumbent;
  std::vector<Counter> ladders;
  Lit active;
  uint64_t effortLimit = 0;  ///< where the current strategy's turn ends

  /// The most that the ladders of a better model add up to.
  Weight room() const { return incumbent.cost() - 1 - incumbent.objective().constant; }

  void require(std::vector<Lit> clause) const {
    clause.push_back(~active);
    solver.formula().addClause(clause);
  }

  /// Offers any model to the incumbent. Unknown when the turn is over, or after `mostConflicts`.
  Verdict solve(std::vector<Lit> assumptions, uint64_t mostConflicts = std::numeric_limits<int>::max()) const {
    if (incumbent.stopped() || solver.effort() >= effortLimit) return Verdict::Unknown;
    if (active != kTrue) assumptions.insert(assumptions.begin(), active);
    const Verdict verdict =
        solver.solve(assumptions, static_cast<int>(std::min(mostConflicts, effortLimit - solver.effort())));
    if (verdict == Verdict::Satisfiable) incumbent.offer(solver.model());
    return verdict;
  }
};

}  // namespace lp2x::core
