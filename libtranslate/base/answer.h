// What a search finds, and what a user claims.
#pragma once

#include <string>

#include "libtranslate/base/fail.h"
#include "libtranslate/base/observed.h"
#include "lp2x/statistics.h"

namespace lp2x::core {

/// How many terms are known to be consequences, and how many more may be.
struct ConsequenceCounts {
  uint64_t certain = 0;
  uint64_t open = 0;
};

/// A model as the user sees it.
struct Answer {
  std::vector<std::string_view> terms;
  std::vector<Weight> costs;
  std::optional<ConsequenceCounts> consequences{};  ///< if the terms are the consequences so far
  std::vector<std::pair<std::string_view, Weight>> values{};
  ValueStyle valueStyle = ValueStyle::Difference;
  bool isProvenBest = false;  ///< none that is still to come is better
};

inline std::vector<Weight> costsIn(const Observed& observed, const Model& model) {
  std::vector<Weight> costs;
  for (const Objective& objective : observed.objectives) costs.push_back(objective.costIn(model));
  return costs;
}

inline Answer answerOf(const Observed& observed, const Model& model) {
  constexpr size_t kUsualTerms = 60;
  Answer answer;
  answer.terms.reserve(std::min(observed.shown.size(), kUsualTerms));
  for (const uint32_t term : upTo(observed.shown.size())) {
    if (model.holds(observed.shown[term])) answer.terms.push_back(observed.term(term));
  }
  answer.costs = costsIn(observed, model);
  for (const Value& value : observed.values) {
    if (value.isShownIn(model)) answer.values.emplace_back(value.name, value.expression.valueIn(model));
  }
  answer.valueStyle = observed.valueStyle;
  return answer;
}

/// For costs that are proven optimal.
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

/// An answer as a solver printed it. Its values are among the terms.
struct Claim {
  std::vector<std::string> terms;
  std::optional<std::vector<Weight>> costs;
  bool mayBeGap = false;  ///< it is a blank line in a list that someone wrote
};

enum class Goal { Models, Brave, Cautious };

struct Outcome {
  uint64_t models = 0;
  uint64_t optimalModels = 0;  ///< counted only with `allOptimal`
  bool exhausted = false;
  bool optimumProven = false;
  bool gaveUp = false;  ///< the engine stopped without an answer
  /// For each priority, if an optimization stopped early and its engine has a bound.
  std::vector<Weight> lowerBounds;
  uint32_t winner = 0;  ///< of a race, by its position
  Statistics statistics;
};

inline void addSearchStatistics(const std::optional<SearchStatistics>& part, Statistics& whole) {
  if (part) (whole.search ? *whole.search : whole.search.emplace()) += *part;
}

}  // namespace lp2x::core
