#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/passes/domain_heuristic.h"

namespace lp2x::core {

/// By what answer sets are told apart.
enum class Projection {
  None,  ///< all atoms
  Auto,  ///< the #project atoms if there are any, and otherwise the shown terms
  Shown,
  Directive,  ///< the #project atoms, even if there are none
};

/// What to do with costs.
enum class Optimization {
  Optimum,     ///< ever better answers
  AllOptimal,  ///< then the optimal ones
  Ranked,      ///< answers in the order of their costs
  None,        ///< any answers, with their costs
};

struct SearchOptions {
  Goal goal = Goal::Models;
  /// 0 for no limit. Unset means 1, or no limit when optimizing. With AllOptimal it counts only the optimal answers.
  std::optional<uint64_t> modelLimit;
  Projection projection = Projection::None;
  Optimization optimization = Optimization::Optimum;
  /// Only answers count whose first costs are lexicographically at most these.
  std::vector<Weight> costBound;
  /// Only answers count whose projected atoms include those of no other.
  bool subsetMinimal = false;
  /// An optimization stops at an answer whose first costs are lexicographically at most these.
  std::vector<Weight> sufficientCosts{};
  bool allowsSelfSupport = false;  ///< asks for the supported models
  int32_t forcedLiteral = 0;       ///< by its number in the input
  DefaultModification defaultHeuristic{};
  bool followsDomain = false;  ///< only answers count that go against no more heuristics than they must

  bool suffices(Span<Weight> costs) const {
    const Span<Weight> wanted = Span(sufficientCosts).first(costs.size());
    return !wanted.empty() &&
           !std::lexicographical_compare(wanted.begin(), wanted.end(), costs.begin(), costs.begin() + wanted.size());
  }

  /// Whether the search ends with the proof of an optimum, if there are costs.
  bool endsAtOptimum() const { return optimization == Optimization::Optimum && goal == Goal::Models && !subsetMinimal; }
};

}  // namespace lp2x::core
