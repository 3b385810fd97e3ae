// Bounded integers and their inequalities as clauses and linear constraints over literals.
#pragma once

#include "libtranslate/encode/integers/disequalities.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Removes all integer variables. The values and the objectives become sums of literals. Any resources are
/// all-different constraints over narrow variables.
void encodeIntegers(Formula& formula);

/// Says by literals that narrow variables differ, which bounds cannot propagate. All variables stay.
void encodeDistinctness(Formula& formula);

/// Whether the order encoding, which propagates well, takes all variables and inequalities in so many clauses.
bool suitsOrderEncoding(const Formula& formula, double mostClauses);

/// Wider variables of this formula are encoded in binary.
Weight widestOrderedIn(const Formula& formula);

/// For a formula that gains inequalities later on.
class IntegerEncoder {
 public:
  /// Takes the ranges out of the formula.
  IntegerEncoder(Formula& formula, Weight widestOrdered);

  void encode(Inequality inequality);
  void encode(const Disequality& disequality);
  /// An all-different of ordered variables, as a group for each value.
  void encode(const Resource& resource);
  /// For an ordered variable that stays in the formula: makes its literals mean what they say.
  void link(Number variable);
  /// Makes it a sum of literals.
  void replaceNumbers(Expression& expression, bool inBits);

 private:
  bool isOrdered(Number variable) const;
  Lit atLeast(Number variable, Weight value) const;
  Lit equals(Number variable, Weight value);
  Lit reaches(const NumberTerm& term, Weight value) const;
  void addClauses(Span<NumberTerm> terms, Weight bound);
  const std::vector<WeightedLit>& bitsOf(Number variable);

  Formula& formula_;
  const Weight widestOrdered_;
  const Table<Number, Range> ranges_;
  Table<Number, std::vector<WeightedLit>> rungs_;
  Table<Number, std::vector<Lit>> equalities_;  ///< a constant for one that is not made yet
  Table<Number, std::vector<WeightedLit>> bits_;
  std::vector<Lit> clause_;
};

}  // namespace lp2x::core
