#include "libtranslate/check/checker.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

bool compares(Wide value, Comparison comparison) {
  switch (comparison) {
    case Comparison::AtMost:
      return value <= 0;
    case Comparison::AtLeast:
      return value >= 0;
    case Comparison::Less:
      return value < 0;
    case Comparison::Greater:
      return value > 0;
    default:
      return (value == 0) == (comparison == Comparison::Equal);
  }
}

bool holds(const TheoryAtom& atom, const Model& model) {
  std::vector<std::pair<Wide, Weight>> present;
  for (const TheoryElement& element : atom.elements) {
    if (model.holds(element.condition)) present.emplace_back(element.value.exactValueIn(model), element.length);
  }
  for (const Product& product : atom.products) {
    if (model.holds(product.condition))
      present[0].first += Wide{product.factor} * model.value(product.left) * model.value(product.right);
  }
  if (atom.kind == TheoryAtom::Compare) return compares(present[0].first, atom.comparison);
  if (atom.kind == TheoryAtom::Domain) {
    return std::any_of(atom.intervals.begin(), atom.intervals.end(),
                       [&](Range interval) { return interval.contains(present[0].first); });
  }
  std::sort(present.begin(), present.end());
  const auto clash = [](const auto& earlier, const auto& later) {
    return earlier.first == later.first || earlier.first + earlier.second > later.first;
  };
  return std::adjacent_find(present.begin(), present.end(), clash) == present.end();
}

}  // namespace

Flaw checkTheory(const Program& program, const Model& model) {
  for (const uint32_t variable : upTo(program.observed.values.size())) {
    if (program.theory.range.contains(model.value(Number{variable}))) continue;
    return fmt::format("{} is out of range", program.observed.values[variable].name);
  }
  for (const TheoryAtom& atom : program.theory.atoms) {
    const bool isAsked = model.holds(atom.lit);
    if ((!isAsked && !atom.isExact) || isAsked == holds(atom, model)) continue;
    return (isAsked ? "violated constraint: " : "a constraint in a body holds, but is taken as false: ") +
           Names(program).of(atom);
  }
  return std::nullopt;
}

}  // namespace lp2x::core
