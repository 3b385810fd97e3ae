// Branch and cut under a proof. The native searcher propagates the branches, and the simplex works on what is left
// open. Where the relaxation has no better point, its dual values give a clause, which the searcher learns from as from
// any conflict. So the proof needs no tree, only one sum of rows for each leaf. The cuts are loop formulas.
#pragma once

#include "libtranslate/solve/optimize/simplex_strategy.h"
#include "libtranslate/solve/proof/proved_rows.h"
#include "libtranslate/solve/proof/prover.h"

namespace lp2x::core {

class ProvedBranchAndCut : public SimplexStrategy {
 public:
  /// `solved` is the formula that the search has started from, and `loops` may be null. Both must outlive the strategy.
  ProvedBranchAndCut(Minimization& task, Prover& prover, const Formula& solved, const Loops* loops)
      : SimplexStrategy(task), prover_(prover), solved_(solved), loops_(loops) {}

  bool takeTurn(double visits) override;

 private:
  bool start(double visits);
  bool propagatePath();
  void work();
  std::vector<std::pair<uint32_t, double>> factorsOfCertificate();
  void addSurrogate();
  bool close();
  bool addLoopFormulas();
  void addLoopFormula(const std::vector<bool>& isInside, Atom member);
  void completeWholePoint();
  void addToRelaxation(uint32_t row);

  Prover& prover_;
  const Formula& solved_;
  const Loops* const loops_;
  std::optional<ProvedRows> rows_;
  uint32_t costRow_ = 0;   ///< says that the model is better than the incumbent; the simplex has all other rows
  std::vector<Lit> path_;  ///< the two guards of the task, and then the branches
  double parentCost_ = 0;
  double distance_ = 0;  ///< how far the last branch was moved; 0 once its gain is recorded
  double rootCost_ = 0;
  std::optional<Weight> costOfSurrogate_;  ///< that of the incumbent when the searcher got its last surrogate
};

}  // namespace lp2x::core
