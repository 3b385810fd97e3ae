#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// A formula with all the models of another and perhaps some near misses, whose weights a MILP solver can be trusted
/// with.
class Rounding {
 public:
  explicit Rounding(const Formula& exact);

  const Formula& formula() const { return rounded_; }
  /// Takes in the constraints that the exact formula has gained, but for those over reals.
  void catchUp();

  /// No tolerance and no rounding explains that.
  bool violatesClause(const Model& model) const;
  /// If the model violates a linear constraint or has a cycle, adds a constraint against that and returns true.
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
