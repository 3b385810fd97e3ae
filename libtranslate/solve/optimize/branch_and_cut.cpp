// The search dives while the bound stays near the best, and otherwise takes the subproblem with the lowest one.
#include "libtranslate/solve/optimize/branch_and_cut.h"

#include <cmath>

#include "libtranslate/base/tuning.h"
#include "libtranslate/strengthen/separation.h"

namespace lp2x::core {
namespace {

template <class Subproblem>
bool hasHigherBound(const Subproblem& a, const Subproblem& b) {
  return a.bound > b.bound;
}

}  // namespace

bool BranchAndCut::takeTurn(double visits) {
  if (isRetired_ || (!relaxation_ && !start(visits))) return false;
  startTurn(visits);
  while (hasTurn()) {
    if (!current_) {
      if (open_.empty()) return true;
      std::pop_heap(open_.begin(), open_.end(), hasHigherBound<Subproblem>);
      enter(current_.emplace(std::move(open_.back())));
      open_.pop_back();
    }
    const Step step = current_->bound > cutoff() ? Step::Closed : work(*current_);
    if (step == Step::Pauses) break;
    if (step == Step::Closed) current_.reset();
  }
  raiseBound();
  if (isRetired_) {
    chooser_.reset();
    relaxation_.reset();
    open_ = {};
  }
  return false;
}

bool BranchAndCut::start(double visits) {
  if (!paysForStart(visits, *task_.solver.formula())) return false;
  if (task_.strongModel) model_ = task_.strongModel();
  isRetired_ = !model_;
  if (isRetired_) return false;
  relax(model_->formula);
  current_ = Subproblem{-std::numeric_limits<double>::infinity(), {}};
  return true;
}

void BranchAndCut::raiseBound() {
  double bound = cutoff() + 1;
  if (current_) bound = std::min(bound, current_->bound);
  if (!open_.empty()) bound = std::min(bound, open_[0].bound);
  if (std::isfinite(bound)) task_.incumbent.raiseBound(noteBound(bound));
}

BranchAndCut::Step BranchAndCut::work(Subproblem& node) {
  DualSimplex& simplex = relaxation_->simplex();
  const DualSimplex::Status status = simplex.solve(effort_, cutoff());
  isRetired_ = status == DualSimplex::Status::Stuck || open_.size() > tuning().mostOpenSubproblems;
  if (isRetired_ || status == DualSimplex::Status::Unfinished) return Step::Pauses;
  const bool isBeyond = status == DualSimplex::Status::Beyond;
  const double cost = isBeyond ? std::max(simplex.cost(), cutoff()) : simplex.cost();
  if (node.distance > 0)
    chooser_->recordGain(node.fixed.back(), cost - node.parentCost, std::exchange(node.distance, 0));
  if (isBeyond || (node.bound = std::max(node.bound, simplex.provenBound())) > cutoff()) return Step::Closed;
  if (addCuts()) return Step::Continues;
  fixByReducedCosts();

  const std::optional<Lit> branch = chooser_->choose(cutoff());
  if (!branch) return completeWholePoint();
  const double value = relaxation_->value(*branch);
  Subproblem other{node.bound, node.fixed, cost, value};
  other.fixed.push_back(~*branch);
  push(std::move(other));
  node.fixed.push_back(*branch);
  node.parentCost = cost;
  node.distance = 1 - value;
  fix(*branch);
  const double lowest = open_[0].bound;
  if (node.bound - lowest <= tuning().divingShare * (cutoff() - lowest)) return Step::Continues;
  push(std::move(node));
  return Step::Closed;
}

/// Once the solver has no better model with these choices, no subproblem needs them again.
BranchAndCut::Step BranchAndCut::completeWholePoint() {
  std::vector<Lit> assumptions{task_.isBetter};
  AtLeast others{{}, 1};
  for (const auto& [own, image] : model_->choices) {
    const bool isFalse = relaxation_->value(own) < 0.5;
    assumptions.push_back(image.flippedIf(isFalse));
    others.terms.push_back({own.flippedIf(!isFalse), 1});
  }
  eraseIf(assumptions, [](Lit lit) { return lit == kTrue; });
  const Weight before = task_.incumbent.cost();
  const Verdict verdict =
      Span(assumptions).contains(kFalse) ? Verdict::Unsatisfiable : task_.solveNatively(std::move(assumptions));
  if (verdict != Verdict::Unsatisfiable) return task_.incumbent.cost() < before ? Step::Continues : Step::Pauses;
  cutTerms_ += others.terms.size();
  isRetired_ = cutTerms_ > 2 * tuning().cutTerms;
  relaxation_->add(std::move(others));
  return Step::Continues;
}

bool BranchAndCut::addCuts() {
  if (cutTerms_ > tuning().cutTerms) return false;
  std::vector<AtLeast> cuts = separateCuts(model_->formula.structure, *relaxation_, effort_);
  if (cuts.empty()) cuts = separateCycles(model_->formula.acyclic, *relaxation_, effort_);
  for (AtLeast& cut : cuts) {
    cutTerms_ += cut.terms.size();
    relaxation_->add(std::move(cut));
  }
  return !cuts.empty();
}

/// These literals last as long as the dive does.
void BranchAndCut::fixByReducedCosts() {
  DualSimplex& simplex = relaxation_->simplex();
  const double gap = cutoff() - simplex.provenBound();
  for (const Atom variable : model_->formula.variables()) {
    const double cost = simplex.reducedCost(index(variable));
    // The reduced cost has its own rounding error, which is far below this share of it.
    if (std::abs(cost) * (1 - kNearlyWhole) > gap + kNearlyWhole && !simplex.isFixed(index(variable)))
      fix(pos(variable).flippedIf(cost > 0));
  }
  effort_ -= model_->formula.atomCount;
}

void BranchAndCut::fix(Lit lit) {
  relaxation_->simplex().setRange(index(lit.atom()), lit.negative() ? Range{0, 0} : Range{1, 1});
  fixed_.push_back(lit);
}

void BranchAndCut::enter(const Subproblem& node) {
  for (const Lit lit : std::exchange(fixed_, {})) relaxation_->simplex().setRange(index(lit.atom()), {0, 1});
  for (const Lit lit : node.fixed) fix(lit);
}

void BranchAndCut::push(Subproblem node) {
  open_.push_back(std::move(node));
  std::push_heap(open_.begin(), open_.end(), hasHigherBound<Subproblem>);
}

}  // namespace lp2x::core
