// Branch and cut on the model that a MILP solver would get for the program. It proves its bounds in spite of floating
// point. It takes no point for an answer: the solver has to complete the choices of an integral point, which are then
// cut off.
#pragma once

#include "libtranslate/solve/optimize/branch_chooser.h"
#include "libtranslate/solve/optimize/strategy.h"
#include "libtranslate/solve/relaxation/strong_model.h"

namespace lp2x::core {

class BranchAndCut : public Strategy {
 public:
  explicit BranchAndCut(Minimization& task) : task_(task) {}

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
  /// Returns the most that a better model costs, in the units of the relaxation.
  double cutoff() const { return static_cast<double>(task_.incumbent.cost() - 1 - relaxation_->offset()); }

  Minimization& task_;
  bool isRetired_ = false;
  std::optional<StrongModel> model_;
  std::optional<Relaxation> relaxation_;
  std::optional<BranchChooser> chooser_;
  std::optional<Subproblem> current_;
  std::vector<Subproblem> open_;  ///< a heap, with the lowest bound first
  std::vector<Lit> fixed_;        ///< the literals that are fixed in the relaxation
  size_t cutTerms_ = 0;
  int64_t effort_ = 0;
  bool leads_ = true;  ///< whether this strategy has found the best bound
};

}  // namespace lp2x::core
