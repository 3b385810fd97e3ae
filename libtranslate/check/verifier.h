// The Verifier stands between a solver and the user. It checks every answer against the input, and reads the terms and
// costs off the input as well, so that a fault in the translation cannot reach the output.
#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/check/checker.h"
#include "libtranslate/problem/problem.h"

namespace lp2x::core {

class Verifier {
 public:
  explicit Verifier(const Problem& input, const Stop& stop = {});

  /// Fails unless `original` is an answer set with the costs, and any terms, that `model` has in the translation.
  /// Without `listsTerms`, it neither lists nor compares the terms.
  Answer verify(const Model& original, const Observed& translated, const Model& model, bool listsTerms = true);

 private:
  const Problem& input_;
  std::optional<StabilityChecker> stability_;
};

}  // namespace lp2x::core
