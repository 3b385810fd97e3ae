// Solvers calculate with reals in floating point, so `decode` trusts only the Boolean values of their models.
// RealResults works out exact values for the reals, and judges which of the solver's verdicts still hold.
#pragma once

#include "formats/decode/decode.h"
#include "formats/decode/solver_output.h"
#include "libtranslate/reals/exact_solver.h"

namespace lp2x::core {

class RealResults {
 public:
  RealResults(const StoredTranslation& stored, const DecodeOptions& options, Report& report);

  /// Gives the model the best exact values that its atoms allow. Returns false, with a warning, if there are none.
  bool complete(Model& model);
  /// True if a solver's claim that there is no model can be trusted.
  bool acceptsRefutation() const;
  /// Decides whether the last completed model is optimal. The caller has found its costs optimal at all priorities.
  void judgeOptimum(SolverStatus status, Outcome& outcome) const;

 private:
  const Formula& formula_;
  const bool isFloating_;
  const DecodeOptions& options_;
  Report& report_;
  ExactSolver exact_;
  std::optional<DeltaRational> least_;
};

}  // namespace lp2x::core
