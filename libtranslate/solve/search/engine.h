#pragma once

#include "libtranslate/base/verdict.h"
#include "libtranslate/formula/formula.h"
#include "libtranslate/solve/search/incumbent.h"

namespace lp2x::core {

/// A solver for a formula that may gain variables and constraints between calls.
class Engine {
 public:
  virtual ~Engine() = default;

  /// The assumptions hold for this call only.
  virtual Verdict solve(Model& model, Span<Lit> assumptions) = 0;

  /// Adds the clause, and finds a model; if it can, one with many of the literals.
  virtual Verdict solveWithSome(Formula& formula, Span<Lit> lits, Model& model) {
    formula.addClause(lits);
    return solve(model, {});
  }

  /// A step of an enumeration, after which the engine is asked nothing else. It replaces the model by one that differs
  /// from it and from all before it. `different` gives the clause that says so, each time over the same variables
  /// unless it adds inequalities.
  virtual Verdict solveAnother(Formula& formula, const std::function<Span<Lit>()>& different, Model& model) {
    formula.addClause(different());
    return solve(model, {});
  }

  /// Improves the incumbent, which may have no model yet. It is proven that there is no better one if this
  /// returns true, or if the incumbent then meets its bound. Models that cost more than the incumbent may be lost.
  virtual bool minimize(Incumbent& incumbent) = 0;

  /// Nothing for an engine that does not tell.
  virtual std::optional<SearchStatistics> statistics() const { return std::nullopt; }

 protected:
  /// Gives the incumbent any model if it has none.
  Verdict findFirstModel(Incumbent& incumbent) {
    if (incumbent.model()) return Verdict::Satisfiable;
    Model model;
    const Verdict verdict = solve(model, {});
    if (verdict == Verdict::Satisfiable) incumbent.offer(model);
    return verdict;
  }
};

/// Adds the constraint that the objective costs at most `cost` if the condition holds.
inline void limitCost(Formula& formula, const Objective& objective, Weight cost, Lit condition = kTrue) {
  if (!objective.numberTerms.empty()) {
    return formula.addInequality(condition, objective.numberTerms, cost - objective.offset());
  }
  std::vector<WeightedLit> terms = objective.terms;
  formula.addLinear(condition, formula.addSum(terms), Relation::AtMost, cost - objective.constant);
}

}  // namespace lp2x::core
