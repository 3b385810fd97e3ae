// RealBounds finds bounds on the reals that hold in all models of a formula, from which a MILP gets its big Ms. Each
// bound follows from the inequalities, taken as not strict.
#pragma once

#include <map>

#include "libtranslate/formula/formula.h"
#include "libtranslate/reals/simplex.h"

namespace lp2x::core {

class RealBounds {
 public:
  explicit RealBounds(const Formula& formula);

  /// Returns an upper bound on the sum in the models that have the literal, or nothing if it finds none.
  std::optional<Rational> mostOf(Span<RealFactor> terms, Lit given = kTrue);

 private:
  /// A variable, and whether this is about its greatest value or the greatest of its negation.
  using Side = std::pair<uint32_t, bool>;
  using Known = std::map<Side, Rational>;

  void findImpliedConditions();
  const Rational* find(Side side, Lit given) const;
  std::optional<Rational> addUp(Span<RealFactor> terms, Lit given) const;
  // Each of these functions returns whether a side has got its first bound.
  bool note(Lit given, Side side, const Rational& most);
  bool passOn(const RealInequality& inequality);
  bool join(Span<Lit> cases);
  void propagate();
  std::optional<Rational> maximize(Span<RealFactor> terms);
  void startSimplex();

  const Formula& formula_;
  std::map<Lit, Known> known_;
  /// For a condition or its negation, what it implies: kTrue, itself and other conditions.
  std::map<Lit, std::vector<Lit>> implied_;
  std::optional<Simplex> simplex_;  ///< has the unconditional inequalities; it is made once intervals are not enough
  bool isFeasible_ = true;
  size_t imposedSides_ = 0;
};

/// Bounds each variable that is bounded wherever it matters. That keeps all answer sets and their costs, since in the
/// other models it is in no inequality that holds, and can be 0.
void confineIdleReals(Formula& formula);

}  // namespace lp2x::core
