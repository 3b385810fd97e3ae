// BranchChooser picks the fractional variable on which branch and cut splits a subproblem. It goes by pseudo-costs,
// which it starts from strong branching (reliability branching, after Achterberg, Koch and Martin).
#pragma once

#include "libtranslate/milp/relaxation.h"

namespace lp2x::core {

constexpr double kNearlyWhole = 1e-6;

class BranchChooser {
 public:
  /// The variables below `atomCount` are the first columns of the relaxation. All work is taken off `effort`.
  BranchChooser(Relaxation& relaxation, uint32_t atomCount, int64_t& effort)
      : relaxation_(relaxation), atomCount_(atomCount), effort_(effort), pseudoCosts_(2 * size_t{atomCount}) {}

  /// Returns that literal of the best variable which the point is nearer to, or nothing if the point is integral.
  std::optional<Lit> choose(double cutoff);
  /// Notes by how much the cost has risen since the literal was raised by `distance`.
  void recordGain(Lit lit, double gain, double distance);

 private:
  /// The gain in cost for each unit by which a literal was raised.
  struct PseudoCost {
    double total = 0;
    uint32_t count = 0;
  };

  double tryBranch(Lit lit, double cutoff);
  double expectedGain(Lit lit) const;

  Relaxation& relaxation_;
  const uint32_t atomCount_;
  int64_t& effort_;
  Table<Lit, PseudoCost> pseudoCosts_;
  PseudoCost overall_;
};

}  // namespace lp2x::core
