// ProvedContradiction looks for a sum of the rows that no values satisfy (Farkas). That can be plain to counting, and
// out of reach for clauses.
#pragma once

#include "libtranslate/solve/proof/proved_rows.h"
#include "libtranslate/solve/relaxation/linear_program.h"
#include "libtranslate/solve/sat/sat_solver.h"

namespace lp2x::core {

class ProvedContradiction {
 public:
  explicit ProvedContradiction(ProvedRows rows);

  /// Works for this many visits. Once it has the contradiction, it gives the solver the empty clause.
  void takeTurn(SatSolver& solver, uint64_t visits);

 private:
  ProvedRows rows_;
  LinearProgram relaxation_;
};

}  // namespace lp2x::core
