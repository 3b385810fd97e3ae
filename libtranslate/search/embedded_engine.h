#pragma once

#include "libtranslate/search/sat_solver.h"

namespace lp2x::core {

class EmbeddedEngine : public Engine {
 public:
  EmbeddedEngine(Instance& instance, SatOptions options);

  Verdict solve(Model& model) override;

  /// Core-guided and improving search take turns, since neither wins on all objectives.
  bool minimize(Incumbent& incumbent) override;

 private:
  SatOptions options_;
  SatSolver solver_;
  FlatLists<Lit> exclusiveGroups_;  ///< as they were before the solver turned them into clauses
};

}  // namespace lp2x::core
