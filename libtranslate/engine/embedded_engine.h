#pragma once

#include "libtranslate/engine/lazy_checks.h"
#include "libtranslate/engine/sat_solver.h"
#include "libtranslate/search/solving.h"

namespace lp2x::core {

class EmbeddedEngine : public Engine {
 public:
  EmbeddedEngine(Formula& formula, Refuters checks, const SatOptions& options);
  /// For a formula that was lowered for any target. Its arcs and head cycles are checked lazily.
  EmbeddedEngine(Formula& formula, const SatOptions& options)
      : EmbeddedEngine(formula, lazyChecksOf(formula, options.shouldStop), options) {}

  Verdict solve(Model& model) override;

  /// Core-guided and improving search take turns, since neither wins on all objectives.
  bool minimize(Incumbent& incumbent) override;

 private:
  SatSolver solver_;
  FlatLists<Lit> exclusiveGroups_;  ///< as they were before the solver turned them into clauses
};

Backend embeddedBackend(SatOptions options);

/// Whether a short search, the same in every run, proves that these are the optimal costs of the formula.
bool isQuicklyProvenOptimal(const Formula& formula, const std::vector<Weight>& costs);

}  // namespace lp2x::core
