// PhaseVoting starts a search from the values that most refutations have asked for. A search that starts from the same
// values each time escapes each refutation narrowly, and so meets many that are alike. But a majority can mislead, so
// voting is on only in every other period.
#pragma once

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

class PhaseVoting {
 public:
  /// Counts the remedies of one refuted model, and sets the values from which the next is sought.
  void steer(Span<Lit> remedies, SteerableCdcl& cdcl);

 private:
  Table<Atom, int64_t> votes_;
  uint64_t models_ = 0;
};

}  // namespace lp2x::core
