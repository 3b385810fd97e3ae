#include "libtranslate/program/theory_options.h"

#include "libtranslate/base/fail.h"
#include "libtranslate/program/named_atoms.h"

namespace lp2x::core {
namespace {

/// For a program with nothing but differences. Where they bound a variable from below, a path from zero does that
/// visits no variable twice. So no least value, and no value that a solution needs, is as low as the result. Nothing
/// if no constraint mentions zero.
std::optional<Weight> floorBelowAllPaths(const Program& program) {
  const Range range = program.theory.range;
  Table<Number, Weight> longestSteps(program.observed.values.size());
  std::optional<Weight> stepFromZero;
  for (const TheoryAtom& atom : program.theory.atoms) {
    const Expression& sum = atom.elements[0].value;
    const Weight step = std::abs(sum.constant) + 1;
    for (const NumberTerm& term : sum.numberTerms)
      longestSteps[term.variable] = std::max(longestSteps[term.variable], step);
    if (sum.numberTerms.size() == 1) stepFromZero = std::max(stepFromZero.value_or(0), step);
  }
  if (!stepFromZero) return std::nullopt;
  Weight length = *stepFromZero + (range.hasMost() ? std::abs(range.most) : 0);
  for (const Number variable : longestSteps.ids()) length += longestSteps[variable];
  return -length;
}

void demand(Expression value, Comparison comparison, Weight bound, Program& program) {
  value.constant = -bound;
  program.theory.atoms.push_back({TheoryAtom::Compare, kTrue, false, comparison, {{std::move(value)}}});
}

/// Its priority is below all others.
void minimize(const MinimizedVariable& variable, Program& program) {
  const std::string name = withoutBlanks(variable.name);
  Observed& observed = program.observed;
  const auto value = std::find_if(observed.values.begin(), observed.values.end(),
                                  [&](const Value& each) { return each.name == name; });
  if (value == observed.values.end()) fail(Failure::Usage, "--minimize-variable: the program has no variable {}", name);
  const int32_t lowest = observed.objectives.empty() ? 1 : observed.objectives.back().priority;
  if (lowest == std::numeric_limits<int32_t>::min())
    fail(Failure::Usage, "--minimize-variable needs a priority below {}", lowest);
  observed.objectives.push_back({value->expression, lowest - 1});
  if (variable.bound) demand(value->expression, Comparison::AtMost, *variable.bound, program);
  if (program.theory.range.hasLeast() || observed.valueStyle != ValueStyle::Difference) return;
  if (const std::optional<Weight> floor = floorBelowAllPaths(program)) {
    demand(value->expression, Comparison::AtLeast, *floor, program);
    observed.objectives.back().floor = *floor;
  }
}

}  // namespace

void applyTheoryOptions(const InputSettings& options, Program& program) {
  if (program.observed.hasReals() && options.amendsIntegers())
    fail(Failure::Usage, "--min-int, --max-int and --minimize-variable do not go with reals; use &dom and &minimize");
  Theory& theory = program.theory;
  if (options.minInt) theory.range.least = *options.minInt;
  if (options.maxInt) theory.range.most = *options.maxInt;
  if (theory.range.least > theory.range.most) fail(Failure::Usage, "--min-int must not be above --max-int");
  if (options.minimizedVariable) minimize(*options.minimizedVariable, program);
  theory.isAmended = !program.observed.values.empty() && options.amendsIntegers();
}

}  // namespace lp2x::core
