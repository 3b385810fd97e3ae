#pragma once

#include <functional>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

enum class Verdict { Satisfiable, Unsatisfiable, Unknown };

/// The best model so far for one objective.
class Incumbent {
 public:
  /// `announce` hears of each better model, and returns whether to go on.
  Incumbent(const Objective& objective, Model& best, bool isLastQuestion, std::function<bool(const Model&)> announce)
      : objective_(objective),
        best_(best),
        cost_(objective.costIn(best)),
        isLastQuestion_(isLastQuestion),
        announce_(std::move(announce)) {}

  const Objective& objective() const { return objective_; }
  const Model& model() const { return best_; }
  Weight cost() const { return cost_; }
  /// Whether the engine may leave the formula without models.
  bool isLastQuestion() const { return isLastQuestion_; }
  bool stopped() const { return stopped_; }

  /// Takes the model if it is better.
  bool offer(const Model& model) {
    const Weight cost = objective_.costIn(model);
    if (cost >= cost_ || stopped_) return false;
    best_ = model;
    cost_ = cost;
    stopped_ = !announce_(best_);
    return true;
  }

 private:
  const Objective& objective_;
  Model& best_;
  Weight cost_;
  bool isLastQuestion_;
  std::function<bool(const Model&)> announce_;
  bool stopped_ = false;
};

/// A solver for a formula that may gain clauses and linear constraints between calls.
class Engine {
 public:
  virtual ~Engine() = default;
  virtual Verdict solve(Model& model) = 0;

  /// Improves the incumbent. True once it is proven optimal.
  virtual bool minimize(Incumbent& incumbent) = 0;
};

/// Adds the constraint that the objective costs at most `cost`.
inline void limitCost(Formula& formula, const Objective& objective, Weight cost) {
  std::vector<WeightedLit> terms = objective.terms;
  formula.addLinear(kTrue, formula.addSum(terms), Relation::AtMost, cost - objective.constant);
}

}  // namespace lp2x::core
