// The ranges of integer variables, and linear expressions over such variables and over literals. Theory atoms,
// inequalities and objectives are made of them.
#pragma once

#include "libtranslate/base/sums.h"

namespace lp2x::core {

/// This type is wide enough for any product of two weights, so that arithmetic never wraps.
using Wide = __int128_t;

/// No value, bound or sum reaches this magnitude, so it can stand for infinity.
constexpr Weight kUnbounded = Weight{1} << 61U;

/// clingcon confines each variable to this distance from 0.
constexpr Weight kLargestInClingcon = (Weight{1} << 30U) - 1;

constexpr Weight saturated(Wide number) {
  return static_cast<Weight>(std::clamp<Wide>(number, -kUnbounded, kUnbounded));
}

/// Divides by a positive divisor, and rounds towards minus infinity.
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

/// Returns the values that the product of two bounded variables can take.
Range productOf(Range a, Range b);

/// The term factor * (variable - origin), which counts only if the condition holds. Only a Program has conditions.
struct NumberTerm {
  Number variable;
  Weight factor;
  Lit condition = kTrue;
  Weight origin = 0;
};

/// Returns the value of a variable with this range at which factor * variable is least.
inline Weight originIn(Range range, Weight factor) { return factor > 0 ? range.least : range.most; }

struct Expression {
  Weight constant = 0;
  std::vector<WeightedLit> terms{};
  std::vector<NumberTerm> numberTerms{};

  Wide exactValueIn(const Model& model) const;
  Weight valueIn(const Model& model) const {
    return numberTerms.empty() ? constant + core::valueIn(model, terms) : saturated(exactValueIn(model));
  }

  /// Returns the constant that is left once the origins are taken out of the terms.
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

/// True if the sum is x, -x or x - y.
bool isDifference(Span<NumberTerm> terms);

/// Returns the values that the sum of factor * variable can take.
Range rangeOf(Span<NumberTerm> terms, const Table<Number, Range>& ranges);

}  // namespace lp2x::core
