// ProvingCadical lets CaDiCaL take turns with the native searcher at the question whether there is any answer set, and
// copies its DRAT into the proof. It gets the completion and the sums that are cheap to justify, but no loops or
// cycles. That is enough for a refutation. A model only shows the native searcher a way, and ends CaDiCaL's part.
#pragma once

#include "libtranslate/solve/proof/plain_formula.h"
#include "libtranslate/solve/sat/sat_solver.h"

namespace lp2x::core {

class ProvingCadical {
 public:
  ProvingCadical(PlainFormula& formula, ProofLog& log);
  ProvingCadical(const ProvingCadical&) = delete;
  ProvingCadical& operator=(const ProvingCadical&) = delete;
  ~ProvingCadical();

  void takeTurn(SatSolver& solver, uint64_t visits);

 private:
  struct Session;

  void start(SatSolver& solver);
  void copySteps();

  PlainFormula& formula_;
  ProofLog& log_;
  std::unique_ptr<Session> session_;
  bool isRetired_ = false;
};

}  // namespace lp2x::core
