// Enumeration, consequences and lexicographic optimization, on top of any engine.
#pragma once

#include "libtranslate/search/engine.h"
#include "libtranslate/search/instance.h"

namespace lp2x::core {

struct SearchOptions {
  enum class Goal { Models, Brave, Cautious };

  Goal goal = Goal::Models;
  /// 0 for no limit. Unset means 1, or no limit when optimizing.
  std::optional<uint64_t> modelLimit;
  bool project = false;
  /// After the optimum is proven, enumerate the optimal models. The limit then counts only those.
  bool allOptimal = false;

  /// Whether the search itself looks at the shown terms or the projection.
  bool needsTerms() const { return project || goal != Goal::Models; }
};

struct Outcome {
  uint64_t models = 0;
  uint64_t optimalModels = 0;  ///< counted only with `allOptimal`
  bool exhausted = false;
  bool optimumProven = false;
  bool gaveUp = false;  ///< the engine stopped without an answer
  /// For each priority, if an optimization stopped early and its engine has a bound.
  std::vector<Weight> lowerBounds;
};

/// `verify` turns a model into an answer, and `announce` receives the answers, or the consequences so far.
/// The formula tracks the atoms on which answer sets differ.
Outcome search(Engine& engine, Formula& formula, const SearchOptions& options,
               const std::function<Answer(const Model&)>& verify, const std::function<void(const Answer&)>& announce);

/// Searches the formula of an Instance, and checks each model against the input.
Outcome searchVerified(Engine& engine, const Problem& input, Instance& instance, const SearchOptions& options,
                       const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
