#pragma once

#include "libtranslate/check/checker.h"
#include "libtranslate/problem.h"

namespace lp2x::core {

/// The input's atoms as a model of its translation sets them. They are the first of the tracked literals.
Model inputModel(const Problem& input, const Observed& translated, const Model& model);

/// Stands between a solver and the user: every answer is checked against the input, and read off the input.
class Verifier {
 public:
  explicit Verifier(const Problem& input);

  /// Fails unless the model stands for an answer set with the terms and costs that the translation claims.
  Answer verify(const Observed& translated, const Model& model) const;

 private:
  const Problem& input_;
  std::optional<StabilityChecker> stability_;
};

}  // namespace lp2x::core
