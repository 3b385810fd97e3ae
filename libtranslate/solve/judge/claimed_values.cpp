#include "libtranslate/solve/judge/claimed_values.h"

#include <charconv>

namespace lp2x::core {
namespace {

std::optional<Weight> numberOf(std::string_view text) {
  text = withoutQuotes(text);
  Weight number = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool isWhole = problem == std::errc{} && end == text.data() + text.size();
  return isWhole && Range{}.contains(Wide{8} * number) ? std::optional(number) : std::nullopt;
}

}  // namespace

std::string_view argumentsOf(std::string_view term, std::string_view predicate) {
  if (term.substr(0, term.find('(')) != predicate || term.back() != ')') return {};
  return term.substr(predicate.size() + 1, term.size() - predicate.size() - 2);
}

std::string_view withoutQuotes(std::string_view text) {
  return text.size() > 2 && text.front() == '"' && text.back() == '"' ? text.substr(1, text.size() - 2) : text;
}

ClaimedValues::ClaimedValues(const Observed& observed) : observed_(observed) {
  for (const Value& value : observed.values) names_.intern(asSpan(value.name));
}

std::optional<TheoryAtom> ClaimedValues::pinOf(std::string_view term) const {
  for (const std::string_view predicate : {kDifferencePredicate, kAssignmentPredicate}) {
    const std::string_view arguments = argumentsOf(term, predicate);
    const size_t comma = arguments.rfind(',');
    if (comma == std::string_view::npos) continue;
    const uint32_t variable = names_.find(asSpan(arguments.substr(0, comma)));
    const std::optional<Weight> value = numberOf(arguments.substr(comma + 1));
    if (variable == kNone || !value) continue;
    const Expression excess{-*value, {}, {{Number{variable}, 1}}};
    return TheoryAtom{TheoryAtom::Compare, kTrue, false, Comparison::Equal, {{excess}}};
  }
  return std::nullopt;
}

std::optional<Weight> ClaimedValues::costOf(std::string_view term) const {
  return observed_.valueStyle == ValueStyle::Assignment ? numberOf(argumentsOf(term, kCostPredicate)) : std::nullopt;
}

std::optional<std::vector<Weight>> ClaimedValues::costsOf(const Claim& claim) const {
  const auto term =
      std::find_if(claim.terms.begin(), claim.terms.end(), [&](const std::string& each) { return costOf(each); });
  if (term == claim.terms.end()) return claim.costs;
  const std::vector<Objective>& objectives = observed_.objectives;
  std::vector<Weight> costs = claim.costs.value_or(std::vector<Weight>{});
  const auto above =
      std::count_if(objectives.begin(), objectives.end(), [](const Objective& each) { return each.priority > 0; });
  const auto place = costs.begin() + std::min(above, costs.end() - costs.begin());
  const bool isShared = costs.size() == objectives.size() && place != costs.end();
  *(isShared ? place : costs.insert(place, 0)) += costOf(*term).value_or(0);
  return costs;
}

}  // namespace lp2x::core
