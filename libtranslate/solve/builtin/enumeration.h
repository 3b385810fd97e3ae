#pragma once

#include "libtranslate/solve/sat/sat_solver.h"
#include "libtranslate/solve/search/scope.h"

namespace lp2x::core {

/// Lists models by backtracking over assumptions, so that it remembers nothing of those that it has listed. A model is
/// pinned down by a path of decisions, and the next one comes from the last decision that has not been reversed yet.
class Enumeration {
 public:
  /// Models differ in the variables of `lits`.
  Enumeration(SatSolver& solver, Scope& scope, Span<Lit> lits);

  /// A path holds only variables in which the models differ, so a heuristic on any other could not decide their order.
  bool canFollowHeuristics() const;
  /// Replaces the model that was listed last.
  Verdict next(Model& model);

 private:
  SatSolver& solver_;
  Scope& scope_;
  std::vector<Atom> variables_;
  Table<Atom, bool> counts_;
  std::vector<Lit> path_;  ///< it starts with the assumptions of the scope, which count as reversed
  std::vector<uint8_t> isReversed_;
  bool isFirst_ = true;
};

}  // namespace lp2x::core
