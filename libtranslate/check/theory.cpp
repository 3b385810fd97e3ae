#include "libtranslate/check/resources.h"
#include "libtranslate/check/stability.h"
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
  if (atom.kind == TheoryAtom::Compare || atom.kind == TheoryAtom::Domain) {
    Wide value = atom.elements[0].value.exactValueIn(model);
    for (const Product& product : atom.products) {
      if (model.holds(product.condition))
        value += Wide{product.factor} * model.value(product.left) * model.value(product.right);
    }
    if (atom.kind == TheoryAtom::Compare) return compares(value, atom.comparison);
    return std::any_of(atom.intervals.begin(), atom.intervals.end(),
                       [&](Range interval) { return interval.contains(value); });
  }
  // Distinct values are disjoint tasks of length 1.
  Usage usage;
  for (const TheoryElement& task : atom.elements) {
    if (model.holds(task.condition))
      usage.add(task.value.exactValueIn(model), std::max<Weight>(task.length, 1), task.use);
  }
  return usage.peak() <= (atom.kind == TheoryAtom::Cumulative ? atom.capacity.exactValueIn(model) : 1);
}

bool holds(const RealAtom& atom, const Model& model) {
  const Rational value = atom.sum.valueIn(model);
  if (!atom.intervals) return compares(value.sign(), atom.comparison);
  return std::any_of(atom.intervals->begin(), atom.intervals->end(),
                     [&](const auto& interval) { return interval.first <= value && value <= interval.second; });
}

template <class Atoms>
Flaw checkAtoms(const Atoms& atoms, const Program& program, const Model& model) {
  for (const auto& atom : atoms) {
    const bool isAsked = model.holds(atom.lit);
    if ((!isAsked && !atom.isExact) || isAsked == holds(atom, model)) continue;
    return (isAsked ? "violated constraint: " : "a constraint in a body holds, but is taken as false: ") +
           Names(program).of(atom);
  }
  return std::nullopt;
}

}  // namespace

Flaw checkReals(const Reals& reals, const Model& model) {
  if (!model.reals() || model.reals()->size() < reals.variables.size()) return "the reals have no values";
  const RealValues& values = *model.reals();
  for (const Real variable : reals.variables.ids()) {
    if (reals.variables[variable].isWhole && !values[index(variable)].isWhole())
      return fmt::format("{} is not an integer", reals.variables[variable].name);
  }
  for (const RealInequality& inequality : reals.inequalities) {
    if (!model.holds(inequality.condition)) continue;
    Rational sum;
    for (const RealFactor& term : inequality.terms) sum += term.factor * values[term.variable];
    if (inequality.isStrict ? sum >= inequality.bound : sum > inequality.bound) return "an inequality is violated";
  }
  return std::nullopt;
}

Flaw checkTheory(const Program& program, const Model& model) {
  if (program.observed.hasReals()) {
    const Flaw flaw = checkReals(program.observed.reals, model);
    return flaw ? flaw : checkAtoms(program.theory.realAtoms, program, model);
  }
  for (const uint32_t variable : upTo(program.observed.values.size())) {
    if (program.theory.range.contains(model.value(Number{variable}))) continue;
    return fmt::format("{} is out of range", program.observed.values[variable].name);
  }
  return checkAtoms(program.theory.atoms, program, model);
}

}  // namespace lp2x::core
