// A surrogate constraint (Glover) adds constraints up, each times its dual value in the linear relaxation, to one that
// counts what clauses cannot. The multipliers are rounded to integers and the sum is exact, so it holds whatever the
// floating point did.
#pragma once

#include "libtranslate/solve/relaxation/linear_program.h"

namespace lp2x::core {

/// A constraint, and what each unit costs by which its sum exceeds what is needed.
struct PricedRow {
  AtLeast row;
  Weight price;
};

/// In every model, `scale` times the costs is `constant`, plus the terms, plus the prices of what the rows have to
/// spare. All weights are positive.
struct CostEstimate {
  Weight scale;
  Weight constant;
  std::vector<WeightedLit> terms;
  std::vector<PricedRow> rows{};
};

class Surrogate {
 public:
  /// The surrogate keeps the formula, which must have at most one objective.
  explicit Surrogate(Formula formula);

  LinearProgram& relaxation() { return relaxation_; }
  /// Returns nothing if the numbers would be too large. Without `withGroups`, the at-most-one groups are left to
  /// ladders.
  std::optional<CostEstimate> estimate(bool withGroups) const;

 private:
  template <class Visitor>
  void forEachRow(Visitor visit) const;

  Formula formula_;
  std::vector<WeightedLit> costs_;
  LinearProgram relaxation_;
};

}  // namespace lp2x::core
