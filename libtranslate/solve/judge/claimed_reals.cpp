#include "libtranslate/solve/judge/claimed_reals.h"

#include "libtranslate/solve/judge/claimed_values.h"

namespace lp2x::core {

ClaimedReals::ClaimedReals(const Observed& observed) : observed_(observed) {
  for (const Real variable : observed.reals.variables.ids())
    names_.intern(asSpan(observed.reals.variables[variable].name));
}

std::optional<RealAtom> ClaimedReals::pin(RealSum sum, std::string_view value) const {
  value = withoutQuotes(value);
  std::optional<Rational> small = 0;
  if (!value.empty() && value.back() == 'e') {
    const size_t plus = value.find('+');
    const std::string_view multiple = plus == std::string_view::npos ? value : value.substr(plus + 1);
    small = multiple == "e"                        ? 1
            : multiple[multiple.size() - 2] == '*' ? Rational::parse(multiple.substr(0, multiple.size() - 2))
                                                   : std::nullopt;
    value = plus == std::string_view::npos ? "0" : value.substr(0, plus);
  }
  const std::optional<Rational> number = Rational::parse(value);
  if (!number || !small) return std::nullopt;
  sum.add({*number, {{Real{observed_.reals.variables.size()}, *small}}}, -1);
  return RealAtom{kTrue, std::move(sum)};
}

std::optional<RealAtom> ClaimedReals::pinOf(std::string_view term) const {
  if (!observed_.hasReals()) return std::nullopt;
  for (const std::string_view predicate : {kFractionPredicate, kAssignmentPredicate, kDifferencePredicate}) {
    const std::string_view arguments = argumentsOf(term, predicate);
    const size_t comma = arguments.rfind(',');
    const uint32_t variable = comma == std::string_view::npos ? kNone : names_.find(asSpan(arguments.substr(0, comma)));
    if (variable != kNone) return pin({0, {{Real{variable}, 1}}}, arguments.substr(comma + 1));
  }
  const std::optional<RealObjective>& objective = observed_.reals.objective;
  if (!objective) return std::nullopt;
  const std::string_view maximum = argumentsOf(term, kMaximumPredicate);
  RealSum sum;
  sum.add(objective->sum, maximum.empty() ? objective->printed(1) : -1);
  return pin(std::move(sum),
             maximum.empty() ? argumentsOf(term, kRealCostPredicate) : maximum.substr(0, maximum.find(',')));
}

void ClaimedReals::addPins(Span<RealAtom> pins, Program& program) const {
  if (!observed_.hasReals()) return;
  const Real small = program.observed.reals.variables.add({"", false});
  std::vector<RealAtom>& atoms = program.theory.realAtoms;
  atoms.push_back({kTrue, {0, {{small, 1}}}, Comparison::Greater});
  atoms.insert(atoms.end(), pins.begin(), pins.end());
}

}  // namespace lp2x::core
