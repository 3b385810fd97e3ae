#pragma once

#include "libtranslate/solve/optimize/minimization.h"
#include "libtranslate/solve/relaxation/linear_relaxations.h"

namespace lp2x::core {

/// Search from the bound of the linear relaxation upwards. In a model that costs little more than that bound, the
/// reduced costs force most values. So it asks for such models, and each question without one raises the bound.
class ReducedCostSearch {
 public:
  ReducedCostSearch(Minimization& task, const LinearRelaxations& relaxations)
      : task_(task), surrogate_(relaxations.forObjective(task.incumbent.objective())) {}

  /// Works on the relaxation until that is solved, and then climbs if it was worth it.
  void takeTurn(double visits);

 private:
  struct Step {
    Lit guard;
    Weight cost;
  };

  void addEstimates();
  bool planStep();
  void tightenRows(const Step& step);

  Minimization& task_;
  std::optional<Surrogate> surrogate_;
  std::vector<PricedRow> rows_;  ///< of the first estimate that is not the objective
  std::optional<Step> step_;
  Weight stride_ = 0;
};

}  // namespace lp2x::core
