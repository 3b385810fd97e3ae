#pragma once

#include "formats/decode/decode.h"
#include "formats/decode/solver_output.h"
#include "libtranslate/reals/exact_solver.h"

namespace lp2x::core {

/// Makes exact what a solver says of a translation with reals. Of its models, only the Boolean values count.
class RealResults {
 public:
  RealResults(const StoredTranslation& stored, const DecodeOptions& options, Report& report);

  /// Gives it the best exact values that its atoms allow. False, with a warning, if there are none.
  bool complete(Model& model);
  /// For a solver that has found no model.
  bool acceptsRefutation() const;
  /// For the last model that was completed. Any priorities are at their optimum, if there are any.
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
