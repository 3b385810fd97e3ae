// ScaledDifferences turns difference constraints over reals into ones over integers, which need no simplex.
//
// Such constraints are solvable unless a cycle has a negative length, or a length of 0 and a strict edge. All bounds
// are multiples of one measure, and that is split into more units than a cycle has edges. So taking a unit off each
// strict bound makes just those cycles negative. The least value of an objective is the length of a path, so a bound on
// it fits too.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class ScaledDifferences {
 public:
  /// Returns nothing unless all inequalities and the objective are differences, and the numbers stay small enough.
  static std::optional<ScaledDifferences> of(const Reals& reals);

  /// Returns the range of every variable. No path comes near its ends.
  Range range() const { return {-reach_, reach_}; }
  Inequality scaled(const RealInequality& inequality) const;
  /// Turns the least integer solution for a model into values of the reals. A value below 0 comes as near to 0 as it
  /// can.
  RealValues valuesOf(Span<Weight> least, const Model& model) const;

 private:
  ScaledDifferences(const Reals& reals, Rational unit, Weight reach)
      : reals_(reals), unit_(std::move(unit)), reach_(reach) {}

  const Reals& reals_;
  Rational unit_;
  Weight reach_;
};

}  // namespace lp2x::core
