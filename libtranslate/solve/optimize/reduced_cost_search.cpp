#include "libtranslate/solve/optimize/reduced_cost_search.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

bool ReducedCostSearch::takeTurn(double visits) {
  visits *= tuning().reducedCostShare;
  if (surrogate_) {
    surrogate_->relaxation().work(static_cast<uint64_t>(visits / 2));
    if (!surrogate_->relaxation().isFinished()) return false;
    addEstimates();
    surrogate_.reset();
  }
  task_.startTurn(visits);
  takeSteps();
  return false;
}

void ReducedCostSearch::takeSteps() {
  Incumbent& incumbent = task_.incumbent;
  while (step_ || planStep()) {
    const std::optional<Budget> budget = task_.budget();
    if (!budget) return;
    if (incumbent.bound() <= step_->cost && step_->cost < incumbent.cost()) {
      const Verdict verdict = task_.solver.solveNatively({task_.active, step_->guard}, *budget);
      if (verdict == Verdict::Unknown) return;
      verdict == Verdict::Satisfiable ? void(task_.takeModel()) : incumbent.raiseBound(step_->cost + 1);
    }
    task_.solver.formula().addClause(Inference::Definition, {~step_->guard});
    step_.reset();
  }
}

/// The estimate that leaves the groups to ladders propagates better, but is weaker where groups overlap.
void ReducedCostSearch::addEstimates() {
  const LinearProgram& relaxation = surrogate_->relaxation();
  const Weight known = task_.incumbent.bound() - task_.incumbent.objective().constant;
  if (relaxation.bound() <= tuning().usefulRelaxation * static_cast<double>(known)) return;
  for (const bool withGroups : {true, false}) {
    const std::optional<CostEstimate> found = surrogate_->estimate(withGroups);
    if (!found) return;
    if (withGroups) rows_ = found->rows;
    Estimate estimate{findLadders(task_.solver.formula(), found->constant, found->terms), found->scale};
    const double bound = static_cast<double>(estimate.ladders.constant) / static_cast<double>(estimate.scale);
    if (withGroups || bound >= tuning().usefulLadderEstimate * relaxation.bound())
      task_.addEstimate(std::move(estimate));
  }
  Phases& phases = task_.solver.native().phases();
  for (const Atom variable : relaxation.variables())
    phases.setOriginal(pos(variable).flippedIf(relaxation.valueOf(variable) < 0.5));
}

/// The strides grow.
bool ReducedCostSearch::planStep() {
  if (task_.estimates().size() == 1) return false;
  const Weight gap = task_.incumbent.cost() - task_.incumbent.bound();
  if (gap <= 0) return false;
  stride_ = std::min(gap, std::max({stride_ + (stride_ + 1) / 2, gap / tuning().stridesInTheGap, Weight{1}}));
  step_ = {task_.solver.formula().addVariable(), task_.incumbent.bound() + stride_ - 1};
  for (const Estimate* estimate : {&task_.estimates().front(), &task_.estimates().back()}) {
    task_.solver.addLimit({estimate->ladders.counters, step_->guard, task_.upperBoundOn(*estimate, step_->cost), true});
  }
  task_.solver.formula().derive(Inference::Relaxation, [&](Formula& formula) { tightenRows(*step_, formula); });
  return true;
}

/// A row cannot have more to spare than the step can pay for. Both of its sides are added, since it may be a cut.
void ReducedCostSearch::tightenRows(const Step& step, Formula& formula) const {
  const Weight upperBound = task_.upperBoundOn(task_.estimates()[1], step.cost);
  for (const auto& [row, price] : rows_) {
    const Weight spare = upperBound / price;
    if (spare > 1 || row.needed + spare >= totalWeight(row.terms)) continue;
    std::vector<WeightedLit> terms = row.terms;
    const Sum sum = formula.addSum(terms);
    formula.addLinear(step.guard, sum, Relation::AtLeast, row.needed);
    formula.addLinear(step.guard, sum, Relation::AtMost, row.needed + spare);
  }
}

}  // namespace lp2x::core
