// Model-guided optimization asks for ever better models, as clasp's branch and bound does. Its proof raises no bound on
// the way, so it judges its progress by the depth of its conflicts: a tree with few levels is soon exhausted, and one
// with many never.
#pragma once

#include "libtranslate/solve/optimize/strategy.h"

namespace lp2x::core {

class ModelGuided : public Strategy {
 public:
  explicit ModelGuided(Minimization& task) : task_(task) {}

  bool takeTurn(double visits) override;

 private:
  bool improve(double visits);
  double shareAt(double depth, bool hasImproved) const;

  Minimization& task_;
  double share_ = 1;
};

}  // namespace lp2x::core
