#include "libtranslate/solve/relaxation/linear_relaxations.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/reduce/reduce.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {

bool suitsRelaxations(const Formula& formula) {
  return formula.atomCount + formula.cellCount() <= tuning().relaxationCells;
}

void splitGroups(Formula& formula) {
  eraseIf(formula.linears, [&](const Linear& linear) {
    if (formula.sums[linear.sum].size() > tuning().largestSplitGroup || !isGroup(formula, linear)) return false;
    forEachClauseOfGroup(formula.asAtLeast(linear), [&](Span<Lit> clause) { formula.addClause(clause); });
    return true;
  });
}

LinearRelaxations::LinearRelaxations(const Formula& formula, bool areWanted)
    : formula_(formula), givenLinears_(formula.extent().linears) {
  if (!areWanted || !suitsRelaxations(formula)) return;
  plain_.emplace().append(formula);
  plain_->inequalities.clear();
  plain_->acyclic = formula.acyclic;
}

bool LinearRelaxations::findContradiction(uint64_t visits) {
  if (!std::exchange(hasSoughtContradiction_, true) && plain_ && !plain_->linears.empty()) {
    // Nothing of this copy is observed, so all that a MILP gets may be done to it.
    Formula tight = *plain_;
    splitGroups(tight);
    reduce(tight, Cliques::Maximal);
    tighten(tight);
    contradiction_.emplace(std::move(tight));
  }
  if (!contradiction_) return false;
  contradiction_->relaxation().work(visits);
  if (!contradiction_->relaxation().isFinished()) return false;
  const std::optional<CostEstimate> estimate = contradiction_->estimate(true);
  contradiction_.reset();
  return estimate && estimate->constant > 0;
}

std::optional<Surrogate> LinearRelaxations::forObjective(const Objective& objective) const {
  if (!plain_) return std::nullopt;
  Formula copy = *plain_;
  copy.atomCount = formula_.atomCount;
  for (Linear linear : Span(formula_.linears).after(givenLinears_)) {
    linear.sum = copy.sums.intern(formula_.sums[linear.sum]).id;
    copy.linears.push_back(linear);
  }
  copy.observed.objectives = {objective};
  // These keep the variables as they are.
  splitGroups(copy);
  mergeExclusivePairs(copy, Cliques::Maximal);
  addClusterCuts(copy);
  return Surrogate(std::move(copy));
}

}  // namespace lp2x::core
