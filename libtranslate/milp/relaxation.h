// The linear relaxation of a formula with bounded integers, for its first objective, in the form that the dual simplex
// solves. It leaves out the arcs. Column i is variable i, and the integers and the amounts follow.
#pragma once

#include "libtranslate/milp/dual_simplex.h"

namespace lp2x::core {

class Relaxation {
 public:
  explicit Relaxation(const Formula& formula);

  /// True if the formula has an objective, and neither it nor its numbers are too large.
  static bool suits(const Formula& formula);

  DualSimplex& simplex() { return simplex_; }
  /// A model costs this much more than its columns do.
  Weight offset() const { return offset_; }

  double value(Lit lit) const {
    const double ofVariable = simplex_.value(index(lit.atom()));
    return lit.negative() ? 1 - ofVariable : ofVariable;
  }

  /// Adds a row whose weights may have any sign, and returns its number.
  uint32_t add(AtLeast constraint);

 private:
  Weight offset_ = 0;
  DualSimplex simplex_;
};

/// Calls `visit` with the rows of the amounts, whose columns start at `firstAmount`.
void forEachBalanceRow(const Formula& formula, uint32_t firstAmount, const RowVisitor& visit);

/// Calls `visit` with the rows of the inequalities that the rows of the amounts do not imply.
void forEachUnimpliedRow(const Formula& formula, bool indicators, const RowVisitor& visit);

}  // namespace lp2x::core
