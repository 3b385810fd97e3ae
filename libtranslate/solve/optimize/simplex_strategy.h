// A SimplexStrategy is what both kinds of branch and cut have in common: a relaxation, the choice of branches on it,
// and a budget of simplex steps. That budget is small while another strategy has the better bound.
#pragma once

#include <cmath>

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/optimize/branch_chooser.h"
#include "libtranslate/solve/optimize/strategy.h"

namespace lp2x::core {

class SimplexStrategy : public Strategy {
 protected:
  explicit SimplexStrategy(Minimization& task) : task_(task) {}

  /// True if a turn is long enough to pay for the relaxation of this formula.
  static bool paysForStart(double visits, const Formula& formula) {
    return visits >= tuning().branchingStartVisits * static_cast<double>(formula.clauseLitCount());
  }

  void relax(const Formula& formula) {
    relaxation_.emplace(formula);
    chooser_.emplace(*relaxation_, formula.atomCount, effort_);
  }

  void startTurn(double visits) {
    effort_ +=
        static_cast<int64_t>(visits * tuning().simplexStepsPerVisit * (leads_ ? 1 : tuning().trailingBranchShare));
    task_.startTurn(visits);
  }

  bool hasTurn() const { return effort_ > 0 && !isRetired_ && task_.budget(); }

  /// Takes the bound at the end of a turn in the units of the relaxation, and returns it as a cost.
  Weight noteBound(double bound) {
    const Weight cost = relaxation_->offset() + static_cast<Weight>(std::ceil(bound));
    // A bound that is no more than the constant says nothing of how useful the relaxation is.
    leads_ = cost >= task_.incumbent.bound() && cost > task_.incumbent.objective().constant;
    return cost;
  }

  /// Returns the most that a better model costs, in the units of the relaxation.
  double cutoff() const { return static_cast<double>(task_.incumbent.cost() - 1 - relaxation_->offset()); }

  Minimization& task_;
  bool isRetired_ = false;
  std::optional<Relaxation> relaxation_;
  std::optional<BranchChooser> chooser_;
  size_t cutTerms_ = 0;
  int64_t effort_ = 0;

 private:
  bool leads_ = true;
};

}  // namespace lp2x::core
