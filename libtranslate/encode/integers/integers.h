// Encodes bounded integers and their inequalities as clauses and linear constraints over literals, for the targets that
// have no integers. Narrow variables get the order encoding, and wide ones a binary encoding.
#pragma once

#include "libtranslate/encode/integers/disequalities.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Removes all integer variables. The values and the objectives become sums of literals. Any resources are
/// all-different constraints over narrow variables.
void encodeIntegers(Formula& formula);

/// Adds literals for the values of narrow variables that must differ, since bounds cannot propagate that. All variables
/// stay.
void encodeDistinctness(Formula& formula);

/// True if the order encoding, which propagates well, takes all variables and inequalities in at most `mostClauses`.
bool suitsOrderEncoding(const Formula& formula, double mostClauses);

/// Returns the widest range that gets the order encoding in this formula.
Weight widestOrderedIn(const Formula& formula);

/// Encodes the integers of a formula that gains inequalities later on.
class IntegerEncoder {
 public:
  /// Takes the ranges out of the formula.
  IntegerEncoder(Formula& formula, Weight widestOrdered);

  void encode(Inequality inequality);
  void encode(const Disequality& disequality);
  /// Encodes an all-different of order-encoded variables, as an at-most-one group for each value.
  void encode(const Resource& resource);
  /// Ties the order literals of a variable that stays in the formula to its value.
  void link(Number variable);
  /// Rewrites the expression as a sum of literals.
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
  /// The literals for "equals this value"; one that is not made yet is a constant.
  Table<Number, std::vector<Lit>> equalities_;
  Table<Number, std::vector<WeightedLit>> bits_;
  std::vector<Lit> clause_;
};

}  // namespace lp2x::core
