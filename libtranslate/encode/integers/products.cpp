// Long multiplication. The narrower factor is written in digits, and once a digit has a value, its partial product is
// linear in the other factor. The digits and partial products are functions of the factors, so the models stay.
#include "libtranslate/encode/integers/products.h"

#include "libtranslate/base/fail.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/reduce/ranges.h"

namespace lp2x::core {
namespace {

constexpr Weight kBase = 32;

void addEquation(Formula& formula, Lit condition, const std::vector<NumberTerm>& terms, Weight value) {
  formula.addInequality(condition, terms, value);
  formula.addInequality(condition, negated(terms), -value);
}

void multiply(Formula& formula, Number result, Number narrow, Number wide) {
  const Range range = formula.ranges[narrow];
  const Range reach = productOf(range, formula.ranges[wide]);
  LP2X_ASSERT(range.isBounded() && formula.ranges[wide].isBounded());
  if (reach.magnitude() >= kUnbounded / 4) {
    fail(Failure::Input,
         "a product with {} can pass 2^59; bound the variables with &dom, or with --min-int and --max-int",
         nameOf(wide, formula));
  }
  formula.addInequality(kTrue, {{result, 1}}, reach.most);
  formula.addInequality(kTrue, {{result, -1}}, -reach.least);
  std::vector<NumberTerm> digits{{narrow, 1}};
  std::vector<NumberTerm> partialProducts{{result, 1}, {wide, -range.least}};
  for (Weight place = 1; place <= range.span(); place *= kBase) {
    const Range values{0, std::min(kBase - 1, range.span() / place)};
    const Number digit = formula.ranges.add(values);
    const Number partial = formula.ranges.add(productOf(values, formula.ranges[wide]));
    std::vector<Lit> cases;
    for (Weight value = 0; value <= values.most; ++value) {
      cases.push_back(formula.addVariable());
      addEquation(formula, cases.back(), {{digit, 1}}, value);
      addEquation(formula, cases.back(), {{partial, 1}, {wide, -value}}, 0);
    }
    formula.addClause(cases);
    digits.push_back({digit, -place});
    partialProducts.push_back({partial, -place});
  }
  addEquation(formula, kTrue, digits, range.least);
  addEquation(formula, kTrue, partialProducts, 0);
}

}  // namespace

void encodeProducts(Formula& formula) {
  for (auto [result, left, right] : std::exchange(formula.multiplications, {})) {
    if (formula.ranges[left].span() > formula.ranges[right].span()) std::swap(left, right);
    multiply(formula, result, left, right);
  }
  narrowRanges(formula);
}

}  // namespace lp2x::core
