// Enumeration, consequences and lexicographic optimization, on top of any engine.
#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/search/engine.h"

namespace lp2x::core {

/// By what answer sets are told apart.
enum class Projection {
  None,  ///< all atoms
  Auto,  ///< the #project atoms if there are any, and otherwise the shown terms
  Shown,
  Directive,  ///< the #project atoms, even if there are none
};

struct SearchOptions {
  Goal goal = Goal::Models;
  /// 0 for no limit. Unset means 1, or no limit when optimizing.
  std::optional<uint64_t> modelLimit;
  Projection projection = Projection::None;
  /// After the optimum is proven, enumerate the optimal models. The limit then counts only those.
  bool allOptimal = false;
};

/// `verify` turns a model into an answer, and `announce` receives the answers, or the consequences so far.
/// The formula tracks the atoms on which answer sets differ.
Outcome search(Engine& engine, Formula& formula, const SearchOptions& options,
               const std::function<Answer(const Model&)>& verify, const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
