#include "libtranslate/base/numbers.h"

namespace lp2x::core {

Range productOf(Range a, Range b) {
  const auto [least, most] =
      std::minmax({Wide{a.least} * b.least, Wide{a.least} * b.most, Wide{a.most} * b.least, Wide{a.most} * b.most});
  return {saturated(least), saturated(most)};
}

Wide Expression::exactValueIn(const Model& model) const {
  Wide value = Wide{constant} + core::valueIn(model, terms);
  for (const NumberTerm& term : numberTerms) {
    if (model.holds(term.condition)) value += Wide{term.factor} * (model.value(term.variable) - term.origin);
  }
  return value;
}

Weight Expression::offset() const {
  Wide offset = constant;
  for (const NumberTerm& term : numberTerms) offset -= Wide{term.factor} * term.origin;
  return numberTerms.empty() ? constant : saturated(offset);
}

void mergeNumberTerms(std::vector<NumberTerm>& terms) {
  const auto key = [](const NumberTerm& term) { return std::pair(term.variable, term.condition); };
  std::sort(terms.begin(), terms.end(), [&](const NumberTerm& a, const NumberTerm& b) { return key(a) < key(b); });
  size_t kept = 0;
  for (const NumberTerm term : terms) {
    if (kept > 0 && key(terms[kept - 1]) == key(term)) {
      terms[kept - 1].factor += term.factor;
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  eraseIf(terms, [](const NumberTerm& term) { return term.factor == 0; });
}

std::vector<NumberTerm> negated(std::vector<NumberTerm> terms) {
  for (NumberTerm& term : terms) term.factor = -term.factor;
  return terms;
}

bool isDifference(Span<NumberTerm> terms) {
  if (terms.empty()) return true;
  return std::abs(terms[0].factor) == 1 &&
         (terms.size() == 1 || (terms.size() == 2 && terms[1].factor == -terms[0].factor));
}

Range rangeOf(Span<NumberTerm> terms, const Table<Number, Range>& ranges) {
  Wide least = 0;
  Wide most = 0;
  bool hasLeast = true;
  bool hasMost = true;
  for (const NumberTerm& term : terms) {
    const Range range = ranges[term.variable];
    const bool rises = term.factor > 0;
    least += Wide{term.factor} * (rises ? range.least : range.most);
    most += Wide{term.factor} * (rises ? range.most : range.least);
    hasLeast = hasLeast && (rises ? range.hasLeast() : range.hasMost());
    hasMost = hasMost && (rises ? range.hasMost() : range.hasLeast());
  }
  return {hasLeast ? saturated(least) : -kUnbounded, hasMost ? saturated(most) : kUnbounded};
}

}  // namespace lp2x::core
