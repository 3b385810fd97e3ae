// Enumeration, consequences, minimal answers and lexicographic optimization, on top of any engine.
#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/passes/domain_heuristic.h"
#include "libtranslate/solve/search/engine.h"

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

/// Whom a search works for.
class Client {
 public:
  virtual ~Client() = default;

  virtual Answer verify(const Model& model) = 0;
  /// An answer on the way to the optimum. False if it does not count, because another search has shown a better one.
  virtual bool improve(const Answer& answer) = 0;
  /// Any other answer, or the consequences so far. False ends the search.
  virtual bool list(const Answer& answer) = 0;

  /// As in Incumbent::Hooks.
  virtual Weight exchangeBounds(uint32_t /*rank*/, Weight bound) { return bound; }
  /// The literals of another search's answer whose first costs are below these. Without costs, of any answer.
  virtual std::optional<std::vector<Lit>> answerBelow(Span<Weight> /*costs*/) { return std::nullopt; }
};

/// The formula tracks the atoms on which answer sets differ. A Ranked search lists the answers of one cost: the least
/// among those that are not in `listed`, to which it adds them.
Outcome search(Engine& engine, Formula& formula, const SearchOptions& options, Client& client,
               std::vector<Model>& listed);

/// Without any check of the models, which `observed` turns into answers.
Outcome search(Engine& engine, Formula& formula, const SearchOptions& options, const Observed& observed,
               const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
