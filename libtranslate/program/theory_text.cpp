// Theory atoms as the source of clingo-dl and clingcon has them.
#include <fmt/format.h>

#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

/// Gringo would read two signs in a row as one operator.
std::string numberText(Weight number) { return fmt::format(number < 0 ? "({})" : "{}", number); }

std::string product(const NumberTerm& term, const Observed& observed) {
  const std::string& name = observed.values[index(term.variable)].name;
  return term.factor == 1 ? name : numberText(term.factor) + "*" + name;
}

/// The expression must have no conditions.
std::string sumText(const Expression& expression, const Observed& observed) {
  std::vector<std::string> parts;
  for (const NumberTerm& term : expression.numberTerms) parts.push_back(product(term, observed));
  if (parts.empty() || expression.constant != 0) parts.push_back(numberText(expression.constant));
  return fmt::format("{}", fmt::join(parts, " + "));
}

std::string differenceText(const Expression& expression, const Observed& observed) {
  std::array<std::string, 2> sides{"0", "0"};
  for (const NumberTerm& term : expression.numberTerms)
    sides[term.factor > 0 ? 0 : 1] = observed.values[index(term.variable)].name;
  return sides[0] + " - " + sides[1];
}

}  // namespace

std::string Names::withCondition(const std::string& element, Lit condition) const {
  return condition == kTrue ? element : element + " : " + of(condition);
}

std::string Names::elementsOf(const Expression& expression, Span<Product> products) const {
  std::vector<std::string> elements;
  for (const Product& each : products) {
    const std::string& right = program_.observed.values[index(each.right)].name;
    elements.push_back(
        withCondition(product({each.left, each.factor}, program_.observed) + "*" + right, each.condition));
  }
  for (const NumberTerm& term : expression.numberTerms)
    elements.push_back(withCondition(product(term, program_.observed), term.condition));
  for (const WeightedLit term : expression.terms) elements.push_back(withCondition(numberText(term.weight), term.lit));
  // clingcon wants a product first, and a grounder may reorder elements.
  const bool isOne = products.size() == 1 && products[0].condition == kTrue && expression.terms.empty() &&
                     expression.numberTerms.size() == 1 && expression.numberTerms[0].condition == kTrue;
  return fmt::format("{{ {} }}", fmt::join(elements, isOne ? " + " : "; "));
}

std::string Names::of(const TheoryAtom& atom) const {
  const Observed& observed = program_.observed;
  if (atom.kind == TheoryAtom::Compare) {
    const Expression& sum = atom.elements[0].value;
    const std::string left = observed.valueStyle == ValueStyle::Difference
                                 ? "&diff{ " + differenceText(sum, observed) + " }"
                                 : (atom.products.empty() ? "&sum" : "&nsum") + elementsOf(sum, atom.products);
    return fmt::format("{} {} {}", left, kComparisonSigns[static_cast<size_t>(atom.comparison)], -sum.constant);
  }
  std::vector<std::string> elements;
  if (atom.kind == TheoryAtom::Domain) {
    for (const Range interval : atom.intervals)
      elements.push_back(numberText(interval.least) + ".." + numberText(interval.most));
    return fmt::format("&dom{{ {} }} = {}", fmt::join(elements, "; "), sumText(atom.elements[0].value, observed));
  }
  for (const TheoryElement& element : atom.elements) {
    std::string text = sumText(element.value, observed);
    if (atom.kind != TheoryAtom::Distinct) text += fmt::format("@{}", element.length);
    if (atom.kind == TheoryAtom::Cumulative) text += fmt::format("@{}", element.use);
    elements.push_back(withCondition(text, element.condition));
  }
  if (atom.kind == TheoryAtom::Cumulative)
    return fmt::format("&cumulative{{ {} }} <= {}", fmt::join(elements, "; "), sumText(atom.capacity, observed));
  return fmt::format("&{}{{ {} }}", atom.kind == TheoryAtom::Disjoint ? "disjoint" : "distinct",
                     fmt::join(elements, "; "));
}

std::string Names::of(const RealAtom& atom) const {
  std::vector<std::string> elements;
  for (const RealTerm& term : atom.sum.terms) {
    std::string text =
        term.factor == 1 && term.variable ? "" : fmt::format("({}){}", term.factor.text(), term.variable ? "*" : "");
    if (term.variable) text += program_.observed.reals.variables[*term.variable].name;
    elements.push_back(withCondition(text, term.condition));
  }
  if (!atom.intervals) {
    return fmt::format("&sum{{ {} }} {} {}", fmt::join(elements, "; "),
                       kComparisonSigns[static_cast<size_t>(atom.comparison)], (-atom.sum.constant).text());
  }
  if (!atom.sum.constant.isZero()) elements.push_back("(" + atom.sum.constant.text() + ")");
  std::vector<std::string> intervals;
  for (const auto& [least, most] : *atom.intervals)
    intervals.push_back(fmt::format("({})..({})", least.text(), most.text()));
  return fmt::format("&dom{{ {} }} = {}", fmt::join(intervals, "; "), fmt::join(elements, " + "));
}

}  // namespace lp2x::core
