// Integer variables, and linear expressions over them and over literals.
#pragma once

#include "libtranslate/base/sums.h"

namespace lp2x::core {

/// Wide enough for any product of two weights, so that arithmetic never wraps.
using Wide = __int128_t;

/// No value, bound or sum reaches this.
constexpr Weight kUnbounded = Weight{1} << 61U;

/// clingcon confines each variable to this distance from 0.
constexpr Weight kLargestInClingcon = (Weight{1} << 30U) - 1;

constexpr Weight saturated(Wide number) {
  return static_cast<Weight>(std::clamp<Wide>(number, -kUnbounded, kUnbounded));
}

/// Rounds towards minus infinity. The divisor is positive.
constexpr Wide divideDown(Wide dividend, Wide divisor) { return dividend / divisor - (dividend % divisor < 0 ? 1 : 0); }

struct Range {
  Weight least = -kUnbounded;
  Weight most = kUnbounded;

  bool hasLeast() const { return least > -kUnbounded; }
  bool hasMost() const { return most < kUnbounded; }
  bool isBounded() const { return hasLeast() && hasMost(); }
  bool contains(Wide value) const { return least <= value && value <= most; }
  Weight span() const { return most - least; }
  Weight magnitude() const { return std::max(-least, most); }
};

/// The values that the product of two bounded variables can take.
Range productOf(Range a, Range b);

/// factor * (variable - origin), if the condition holds. Only a Program has conditions.
struct NumberTerm {
  Number variable;
  Weight factor;
  Lit condition = kTrue;
  Weight origin = 0;
};

/// The value of the variable at which the term is least.
inline Weight originIn(Range range, Weight factor) { return factor > 0 ? range.least : range.most; }

struct Expression {
  Weight constant = 0;
  std::vector<WeightedLit> terms{};
  std::vector<NumberTerm> numberTerms{};

  Wide exactValueIn(const Model& model) const;
  Weight valueIn(const Model& model) const {
    return numberTerms.empty() ? constant + core::valueIn(model, terms) : saturated(exactValueIn(model));
  }

  /// The constant once the origins are taken out of the terms.
  Weight offset() const;

  /// Calls `visit(lit)`, by reference, for each literal.
  template <class Self, class Visitor>
  static void forEachLit(Self& self, Visitor visit) {
    for (auto& term : self.terms) visit(term.lit);
    for (auto& term : self.numberTerms) visit(term.condition);
  }
};

/// Sorts by variable, adds up the factors of equal terms and drops zero factors.
void mergeNumberTerms(std::vector<NumberTerm>& terms);
std::vector<NumberTerm> negated(std::vector<NumberTerm> terms);

/// Whether the sum is x, -x or x - y.
bool isDifference(Span<NumberTerm> terms);

/// The values that the sum of factor * variable can take.
Range rangeOf(Span<NumberTerm> terms, const Table<Number, Range>& ranges);

}  // namespace lp2x::core
