// Finds smaller weights for sums, since solvers that calculate in floating point blur large ones.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Replaces the positive weights of a sum by smaller ones, under which any two of its values compare as before.
class Rescaling {
 public:
  explicit Rescaling(std::vector<WeightedLit>& terms);

  /// The old sum reaches `bound` exactly when the new one reaches the result.
  Weight toNew(Weight bound) const;
  /// The new sum reaches `bound` exactly when the old one reaches the result.
  Weight toOld(Weight bound) const;

  /// In one step, each weight is a multiple of the base plus a rest, and all rests together are less than the old and
  /// the new base.
  struct Step {
    Weight oldBase;
    Weight newBase;
    Weight negativeRests;
    Weight positiveRests;
  };

 private:
  std::vector<Step> steps_;
};

/// Makes the weights as small as it can without changing the solutions.
void shrinkWeights(AtLeast& constraint);

/// Rounds the weights to at most `heaviest`. All solutions stay, and near misses may become solutions.
void relaxWeights(AtLeast& constraint, Weight heaviest);

}  // namespace lp2x::core
