// Branch and cut on the model that a MILP solver would get for the program. It proves its bounds in spite of floating
// point. It takes no point for an answer: the solver has to complete the choices of an integral point, which are then
// cut off.
#pragma once

#include "libtranslate/solve/optimize/simplex_strategy.h"
#include "libtranslate/solve/relaxation/strong_model.h"

namespace lp2x::core {

class BranchAndCut : public SimplexStrategy {
 public:
  explicit BranchAndCut(Minimization& task) : SimplexStrategy(task) {}

  bool takeTurn(double visits) override;

 private:
  struct Subproblem {
    double bound;
    std::vector<Lit> fixed;
    double parentCost = 0;
    double distance = 0;  ///< how far the last literal was moved when it was fixed; 0 once its gain is recorded
  };

  enum class Step { Closed, Continues, Pauses };

  bool start(double visits);
  Step work(Subproblem& node);
  Step completeWholePoint();
  bool addCuts();
  void fixByReducedCosts();
  void fix(Lit lit);
  void enter(const Subproblem& node);
  void push(Subproblem node);
  void raiseBound();

  std::optional<StrongModel> model_;
  std::optional<Subproblem> current_;
  std::vector<Subproblem> open_;  ///< a heap, with the lowest bound first
  std::vector<Lit> fixed_;        ///< the literals that are fixed in the relaxation
};

}  // namespace lp2x::core
