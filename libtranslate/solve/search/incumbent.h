#pragma once

#include <functional>

#include "libtranslate/base/observed.h"

namespace lp2x::core {

/// The best model so far for one objective, and the best lower bound.
class Incumbent {
 public:
  struct Hooks {
    /// Hears of each better model, and returns whether to go on.
    std::function<bool(const Model&)> announce;
    /// Hears of a proven bound, and returns the best one that any search has.
    std::function<Weight(Weight)> exchangeBounds = [](Weight bound) { return bound; };
    /// Literals of an answer that another search has found and that is better, if there is a new one.
    std::function<std::optional<std::vector<Lit>>()> rivalAnswer = [] { return std::nullopt; };
  };

  Incumbent(const Objective& objective, std::optional<Model>& best, bool isLastQuestion, Hooks hooks)
      : objective_(objective),
        best_(best),
        cost_(best ? objective.costIn(*best) : std::numeric_limits<Weight>::max()),
        bound_(objective.constant),
        isLastQuestion_(isLastQuestion),
        hooks_(std::move(hooks)) {}

  const Objective& objective() const { return objective_; }
  const std::optional<Model>& model() const { return best_; }
  Weight cost() const { return cost_; }
  Weight bound() const { return bound_; }
  bool meetsBound() const { return cost_ <= bound_; }
  /// Unset until an engine has told of any bound.
  std::optional<Weight> shownBound() const { return shownBound_; }
  /// Whether the engine may leave the formula without models.
  bool isLastQuestion() const { return isLastQuestion_; }
  bool stopped() const { return stopped_ || paused_; }
  std::optional<std::vector<Lit>> rivalAnswer() const { return hooks_.rivalAnswer(); }

  /// A better model that `admits` rejects is not taken, and stops the engine until `resume`.
  void admitOnly(std::function<bool(const Model&)> admits) { admits_ = std::move(admits); }
  void resume() { paused_ = false; }

  /// Takes the model if it is better.
  bool offer(const Model& model) {
    const Weight cost = objective_.costIn(model);
    if (cost >= cost_ || stopped()) return false;
    if ((paused_ = admits_ && !admits_(model))) return false;
    best_ = model;
    cost_ = cost;
    stopped_ = !hooks_.announce(model);
    bound_ = std::min(hooks_.exchangeBounds(std::min(bound_, cost_)), cost_);
    return true;
  }

  /// No model that is better than this one costs less than `bound`.
  void raiseBound(Weight bound) {
    bound_ = std::min(hooks_.exchangeBounds(std::clamp(bound, bound_, cost_)), cost_);
    showBound(bound_);
  }

  /// For a bound that is likely but not proven.
  void showBound(Weight bound) {
    shownBound_ = std::min(std::max({bound, bound_, shownBound_.value_or(bound)}), cost_ - 1);
  }

 private:
  const Objective& objective_;
  std::optional<Model>& best_;
  Weight cost_;
  Weight bound_;
  std::optional<Weight> shownBound_;
  bool isLastQuestion_;
  Hooks hooks_;
  std::function<bool(const Model&)> admits_;
  bool stopped_ = false;
  bool paused_ = false;
};

}  // namespace lp2x::core
