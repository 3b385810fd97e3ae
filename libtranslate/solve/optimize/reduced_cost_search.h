// This strategy searches from the bound of the linear relaxation upwards. In a model that costs little more than that
// bound, the reduced costs force most values. So it asks for such models, and each question without one raises the
// bound.
#pragma once

#include "libtranslate/solve/optimize/strategy.h"

namespace lp2x::core {

class ReducedCostSearch : public Strategy {
 public:
  explicit ReducedCostSearch(Minimization& task)
      : task_(task), surrogate_(task.relaxations.forObjective(task.incumbent.objective())) {}

  /// Works on the relaxation until that is solved, and then raises the bound if it was worth it.
  bool takeTurn(double visits) override;

 private:
  struct Step {
    Lit guard;
    Weight cost;
  };

  void addEstimates();
  void takeSteps();
  bool planStep();
  void tightenRows(const Step& step, Formula& formula) const;

  Minimization& task_;
  std::optional<Surrogate> surrogate_;
  std::vector<PricedRow> rows_;  ///< the rows of the first estimate that is not the objective
  std::optional<Step> step_;
  Weight stride_ = 0;
};

}  // namespace lp2x::core
