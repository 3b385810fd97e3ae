#pragma once

#include <functional>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

enum class Verdict { Satisfiable, Unsatisfiable, Unknown };

/// The best model so far for one objective, and the best lower bound.
class Incumbent {
 public:
  /// `announce` hears of each better model, and returns whether to go on.
  Incumbent(const Objective& objective, std::optional<Model>& best, bool isLastQuestion,
            std::function<bool(const Model&)> announce)
      : objective_(objective),
        best_(best),
        cost_(best ? objective.costIn(*best) : std::numeric_limits<Weight>::max()),
        isLastQuestion_(isLastQuestion),
        announce_(std::move(announce)) {}

  const Objective& objective() const { return objective_; }
  const std::optional<Model>& model() const { return best_; }
  Weight cost() const { return cost_; }
  /// Unset until an engine has raised it.
  std::optional<Weight> bound() const { return bound_; }
  bool meetsBound() const { return cost_ <= bound_.value_or(objective_.constant); }
  /// Whether the engine may leave the formula without models.
  bool isLastQuestion() const { return isLastQuestion_; }
  bool stopped() const { return stopped_ || paused_; }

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
    stopped_ = !announce_(model);
    return true;
  }

  /// No model that is better than this one costs less than `bound`.
  void raiseBound(Weight bound) {
    bound_ = std::clamp(bound, std::min(bound_.value_or(objective_.constant), cost_), cost_);
  }

 private:
  const Objective& objective_;
  std::optional<Model>& best_;
  Weight cost_;
  std::optional<Weight> bound_;
  bool isLastQuestion_;
  std::function<bool(const Model&)> announce_;
  std::function<bool(const Model&)> admits_;
  bool stopped_ = false;
  bool paused_ = false;
};

/// A solver for a formula that may gain variables and constraints between calls.
class Engine {
 public:
  virtual ~Engine() = default;
  virtual Verdict solve(Model& model) = 0;

  /// Improves the incumbent, which may have no model yet. It is proven that there is no better one if this
  /// returns true, or if the incumbent then meets its bound.
  virtual bool minimize(Incumbent& incumbent) = 0;

 protected:
  /// Gives the incumbent any model if it has none.
  Verdict findFirstModel(Incumbent& incumbent) {
    if (incumbent.model()) return Verdict::Satisfiable;
    Model model;
    const Verdict verdict = solve(model);
    if (verdict == Verdict::Satisfiable) incumbent.offer(model);
    return verdict;
  }
};

/// Adds the constraint that the objective costs at most `cost`.
inline void limitCost(Formula& formula, const Objective& objective, Weight cost) {
  if (!objective.numberTerms.empty())
    return formula.addInequality(kTrue, objective.numberTerms, cost - objective.offset());
  std::vector<WeightedLit> terms = objective.terms;
  formula.addLinear(kTrue, formula.addSum(terms), Relation::AtMost, cost - objective.constant);
}

}  // namespace lp2x::core
