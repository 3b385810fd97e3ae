#include "libtranslate/reals/exact_solver.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

std::optional<uint32_t> fractionalVariable(const Reals& reals, const Simplex& simplex) {
  for (const Real variable : reals.variables.ids()) {
    if (reals.variables[variable].isWhole && !simplex.valueOf(index(variable)).isWhole()) return index(variable);
  }
  return std::nullopt;
}

ExactSolver::ExactSolver(const Reals& reals, const std::function<bool()>& shouldStop)
    : reals_(reals), simplex_(reals.variables.size(), shouldStop) {
  if (reals.objective) cost_ = simplex_.variableFor(factorsOf(reals.objective->sum));
}

/// A condition that is younger than the model does not hold in it.
Verdict ExactSolver::imposeInequalities(const Model& model) {
  simplex_.undoTo(0);
  for (const uint32_t position : upTo(reals_.inequalities.size())) {
    const RealInequality& inequality = reals_.inequalities[position];
    if (position == bounds_.size()) bounds_.push_back(simplex_.boundOf(inequality));
    const bool holds = index(inequality.condition.atom()) < model.size() && model.holds(inequality.condition);
    if (holds && !simplex_.impose(bounds_[position], position)) return Verdict::Unsatisfiable;
  }
  return simplex_.check();
}

Verdict ExactSolver::relax(DeltaRational& cost) {
  const Verdict verdict = simplex_.check();
  if (verdict != Verdict::Satisfiable || !minimizes_ || !cost_) return verdict;
  if (simplex_.minimize(*cost_) != Simplex::Ending::Least) return Verdict::Unknown;
  cost = simplex_.valueOf(cost_->variable) * cost_->factor;
  return verdict;
}

void ExactSolver::keep(const DeltaRational& cost) {
  if (!best_ || cost < best_->first) best_.emplace(cost, simplex_.values());
}

Verdict ExactSolver::tryIntegersOf(const Model& model) {
  const size_t before = simplex_.imposedCount();
  bool fits = true;
  for (const Real variable : reals_.variables.ids()) {
    if (!reals_.variables[variable].isWhole) continue;
    const Rational value =
        model.reals() ? model.reals()->at(index(variable)) : Rational::of(model.value(Number{index(variable)}));
    for (const bool isUpper : {false, true}) fits = fits && simplex_.impose({index(variable), isUpper, {value}}, kNone);
  }
  DeltaRational cost;
  const Verdict verdict = fits ? relax(cost) : Verdict::Unsatisfiable;
  if (verdict == Verdict::Satisfiable) keep(cost);
  simplex_.undoTo(before);
  return verdict;
}

bool ExactSolver::branch() {
  if (best_ && !minimizes_) return true;
  if (nodesLeft_ == 0) return false;
  --nodesLeft_;
  const auto blame = [&] { reasons_.insert(reasons_.end(), simplex_.conflict().begin(), simplex_.conflict().end()); };
  DeltaRational cost;
  const Verdict verdict = relax(cost);
  // Each leaf is ruled out by its conflict, or by what keeps its cost from being less.
  if (verdict == Verdict::Unsatisfiable) blame();
  if (verdict != Verdict::Satisfiable) return verdict == Verdict::Unsatisfiable;

  const std::optional<uint32_t> variable = fractionalVariable(reals_, simplex_);
  if (!variable) keep(cost);
  if (!variable || (best_ && !(cost < best_->first))) {
    if (minimizes_) blame();
    return true;
  }
  const Rational below = simplex_.valueOf(*variable).floor();
  const size_t before = simplex_.imposedCount();
  bool isComplete = true;
  for (const bool isUpper : {true, false}) {
    if (simplex_.impose({*variable, isUpper, {isUpper ? below : below + 1}}, kNone)) {
      isComplete = branch() && isComplete;
    } else {
      blame();
    }
    simplex_.undoTo(before);
  }
  return isComplete;
}

/// With rational numbers, a program that has a solution is unbounded if its relaxation is (Meyer).
ExactSolver::Solution ExactSolver::complete(Model& model, bool minimizes) {
  best_.reset();
  reasons_.clear();
  nodesLeft_ = 1 + tuning().exactBranchNodes;
  Solution solution{imposeInequalities(model)};
  bool isComplete = solution.verdict == Verdict::Unsatisfiable;
  if (isComplete) reasons_ = simplex_.conflict();
  if (solution.verdict == Verdict::Satisfiable) {
    minimizes_ = minimizes && cost_ && simplex_.minimize(*cost_) != Simplex::Ending::Unbounded;
    if (reals_.hasWholeVariable()) tryIntegersOf(model);
    isComplete = branch();
    solution.verdict = best_ ? Verdict::Satisfiable : isComplete ? Verdict::Unsatisfiable : Verdict::Unknown;
  }
  if (best_) {
    if (minimizes_ && reals_.objective) solution.least = best_->first + DeltaRational{reals_.objective->sum.constant};
    model.setReals(std::make_shared<const RealValues>(std::move(best_->second)));
  }
  if (!isComplete || (best_ && !minimizes_)) return solution;
  std::vector<Lit>& clause = solution.refutation.emplace();
  for (const uint32_t reason : reasons_) {
    if (reason != kNone) clause.push_back(~reals_.inequalities[reason].condition);
  }
  return solution;
}

}  // namespace lp2x::core
