// The Incumbent holds the best model so far for one objective, and the best lower bound. An engine offers it models and
// bounds, and it passes them on to the user and to other threads.
#pragma once

#include <functional>

#include "libtranslate/solve/search/reporter.h"
#include "libtranslate/solve/search/scope.h"

namespace lp2x::core {

class Incumbent {
 public:
  Incumbent(Scope& scope, const Objective& objective, uint32_t rank, std::optional<Model>& best, bool isLastQuestion,
            Reporter& reporter)
      : scope_(scope),
        objective_(objective),
        rank_(rank),
        best_(best),
        cost_(best ? objective.costIn(*best) : std::numeric_limits<Weight>::max()),
        bound_(objective.constant),
        unboundedFrom_(scope.formula()->observed.unboundedFrom(objective)),
        isLastQuestion_(isLastQuestion),
        reporter_(reporter) {}

  Scope& scope() const { return scope_; }
  const Objective& objective() const { return objective_; }
  const std::optional<Model>& model() const { return best_; }
  Weight cost() const { return cost_; }
  Weight bound() const { return bound_; }
  bool meetsBound() const { return cost_ <= bound_; }
  /// Returns the bound that the user has been told of. It is unset until an engine has told of any.
  std::optional<Weight> shownBound() const { return shownBound_; }
  uint32_t rank() const { return rank_; }
  bool isFirstPriority() const { return rank_ == 0; }
  /// True if no question follows, so that the engine may leave the scope without models.
  bool isLastQuestion() const { return isLastQuestion_; }
  /// True if the best model shows that the costs can fall without end.
  bool isUnbounded() const { return cost_ <= unboundedFrom_; }
  bool stopped() const { return !reporter_.wantsMore() || paused_ || isUnbounded() || isWithinGap(); }
  /// The share of the cost by which the user lets it exceed the bound.
  double allowedGap() const { return reporter_.allowedGap(); }
  bool isWithinGap() const {
    return allowedGap() > 0 && best_ && shownBound_ && !meetsBound() &&
           relativeGap({std::max(*shownBound_, bound_)}, {cost_}) <= allowedGap();
  }
  std::optional<std::vector<Lit>> rivalAnswer() const { return reporter_.rivalAnswer(rank_); }

  /// Sets a test for better models, which may also complete them. A model that `admits` rejects is not taken, and stops
  /// the engine until `resume`.
  void admitOnly(std::function<bool(Model&)> admits) { admits_ = std::move(admits); }
  void resume() { paused_ = false; }

  /// Takes the model if it is better.
  bool offer(const Model& model) {
    const Weight cost = objective_.costIn(model);
    if (cost >= cost_ || (stopped() && !isWithinGap())) return false;
    Model taken = model;
    if ((paused_ = admits_ && !admits_(taken))) return false;
    cost_ = cost;
    reporter_.improve(best_.emplace(std::move(taken)));
    bound_ = std::min(exchange(std::min(bound_, cost_)), cost_);
    return true;
  }

  /// Records that no model that is better than the current one costs less than `bound`.
  void raiseBound(Weight bound) {
    bound_ = std::min(exchange(std::clamp(bound, bound_, cost_)), cost_);
    showBound(bound_);
  }

  /// Tells the user of a bound that is likely but not proven.
  void showBound(Weight bound) {
    if (std::max(bound, bound_) <= unboundedFrom_) return;
    shownBound_ = std::min(std::max({bound, bound_, shownBound_.value_or(bound)}), cost_ - 1);
  }

 private:
  /// Shares a bound, and returns the best one that any search has. A bound that does not rule an unbounded objective
  /// out comes only from the ranges, so nobody is told of it.
  Weight exchange(Weight bound) const {
    return bound <= unboundedFrom_ ? bound : reporter_.exchangeBounds(rank_, bound);
  }

  Scope& scope_;
  const Objective& objective_;
  const uint32_t rank_;
  std::optional<Model>& best_;
  Weight cost_;
  Weight bound_;
  const Weight unboundedFrom_;
  std::optional<Weight> shownBound_;
  bool isLastQuestion_;
  Reporter& reporter_;
  std::function<bool(Model&)> admits_;
  bool paused_ = false;
};

}  // namespace lp2x::core
