// Reads an Answer off a model: its shown terms, values and costs. The solver and `decode` share this, so that they
// print the same.
#pragma once

#include <string>

#include "libtranslate/base/fail.h"
#include "libtranslate/base/observed.h"
#include "lp2x/results.h"

namespace lp2x::core {

inline std::vector<Weight> costsIn(const Observed& observed, const Model& model) {
  std::vector<Weight> costs;
  for (const Objective& objective : observed.objectives) costs.push_back(objective.costIn(model));
  return costs;
}

inline Answer answerOf(const Observed& observed, const Model& model, bool listsTerms = true) {
  constexpr size_t kUsualTerms = 60;
  Answer answer;
  answer.terms.reserve(std::min(observed.shown.size(), kUsualTerms));
  for (const uint32_t term : upTo(listsTerms ? observed.shown.size() : 0)) {
    if (model.holds(observed.shown[term])) answer.terms.push_back(observed.term(term));
  }
  answer.costs = costsIn(observed, model);
  for (const Value& value : observed.values) {
    if (value.isShownIn(model)) answer.values.emplace_back(value.name, value.expression.valueIn(model));
  }
  answer.valueStyle = observed.valueStyle;
  if (!model.reals()) return answer;
  const Reals& reals = observed.reals;
  for (const Real variable : reals.variables.ids()) {
    if (reals.variables[variable].isShown)
      answer.fractions.emplace_back(reals.variables[variable].name, model.reals()->at(index(variable)).text());
  }
  if (reals.objective) answer.realCost = reals.objective->printed(reals.objective->sum.valueIn(model)).text();
  return answer;
}

/// Fails if these costs, which are proven optimal, show that an objective can fall without end.
inline void refuseEndlessDescent(const Observed& observed, Span<Weight> costs) {
  if (costs.empty() || costs[costs.size() - 1] > observed.objectives.back().floor) return;
  fail(Failure::Input,
       "the minimized variable is unbounded: in the last answer set no constraint bounds it from below; add one, or "
       "give --min-int");
}

/// The predicates under which clingo-dl and clingcon list values, and clingcon a cost, among the terms.
constexpr std::string_view kDifferencePredicate = "dl";
constexpr std::string_view kAssignmentPredicate = "__csp";
constexpr std::string_view kCostPredicate = "__csp_cost";

/// The predicate under which clingo-lpx lists values. The others are for its objective, which is always a maximum, and
/// for lp2x's own cost over reals.
constexpr std::string_view kFractionPredicate = "__lpx";
constexpr std::string_view kMaximumPredicate = "__lpx_objective";
constexpr std::string_view kRealCostPredicate = "__lpx_cost";

inline void addSearchStatistics(const std::optional<SearchStatistics>& part, std::optional<SearchStatistics>& whole) {
  if (part) (whole ? *whole : whole.emplace()) += *part;
}

}  // namespace lp2x::core
