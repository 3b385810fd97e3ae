// Minimizes an objective over reals on any engine. Unlike an integer objective, it may be unbounded, or approach a
// value that it never takes.
#pragma once

#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

/// How the minimization of an objective over reals has ended.
struct RealOptimum {
  bool isProven = false;  ///< it is proven that the model is the best, or else that there is no best one
  std::optional<MissingOptimum> missing{};
};

/// Improves a model of the scope, which the reporter may already have had. Unless this is the last question, the scope
/// is left with the models that are as good as the last.
RealOptimum minimizeReals(Engine& engine, Scope& scope, Reporter& reporter, Model& model, bool isReported,
                          bool isLastQuestion);

}  // namespace lp2x::core
