// Enumeration lists models by backtracking over assumptions, so that it remembers nothing of those that it has listed.
// A model is pinned down by a path of decisions, and the next one comes from the last decision that has not been
// reversed yet.
#pragma once

#include "libtranslate/solve/sat/sat_solver.h"
#include "libtranslate/solve/search/guiding_path.h"
#include "libtranslate/solve/search/scope.h"

namespace lp2x::core {

class Enumeration {
 public:
  /// The listed models will differ in the variables of `lits`.
  Enumeration(SatSolver& solver, Scope& scope, Span<Lit> lits);

  /// False if a #heuristic is on a variable in which the models need not differ. A path lacks such a variable, so the
  /// heuristic could not decide the order of the models.
  bool canFollowHeuristics() const;
  /// Makes the later models differ in these variables too.
  void include(Span<Lit> lits);
  /// Replaces the model that was listed last by the next one.
  Verdict next(Model& model);
  /// After `next` has returned Unknown, this returns what is left, without the assumptions.
  GuidingPath guidingPath() const;

 private:
  SatSolver& solver_;
  Scope& scope_;
  std::vector<Atom> variables_;
  Table<Atom, bool> counts_;
  std::vector<Lit> path_;  ///< starts with the assumptions of the scope, which count as reversed
  std::vector<uint8_t> isReversed_;
  size_t assumptionCount_ = 0;
  bool isFirst_ = true;
};

}  // namespace lp2x::core
