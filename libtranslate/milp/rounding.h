// A MILP solver cannot be trusted with heavy weights. Rounding keeps a copy of a formula with lighter ones, which has
// all models of the exact formula and perhaps some near misses, and cuts off each near miss that a solver finds.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class Rounding {
 public:
  explicit Rounding(const Formula& exact);

  const Formula& formula() const { return rounded_; }
  /// Takes in the constraints that the exact formula has gained, except for those over reals.
  void catchUp();

  /// True if the model violates a clause, which no tolerance and no rounding can explain.
  bool violatesClause(const Model& model) const;
  /// If the model violates a linear constraint or has a cycle, this adds a constraint against that and returns true.
  bool cutOff(const Model& model);

 private:
  const Formula& exact_;
  Formula rounded_;
  Extent seen_;
};

/// Adds the clauses, the inequalities and the rounded linear constraints that follow `skipped`.
void addRounded(const Formula& exact, Extent skipped, Formula& rounded);

/// For each linear constraint that the model violates, adds a consequence with unit weights that it violates too.
/// Returns whether there was any.
bool cutOffNearMiss(const Formula& exact, const Model& model, Formula& rounded);

}  // namespace lp2x::core
