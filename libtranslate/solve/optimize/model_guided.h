#pragma once

#include "libtranslate/solve/optimize/strategy.h"

namespace lp2x::core {

/// Asks for ever better models, as branch and bound does.
class ModelGuided : public Strategy {
 public:
  explicit ModelGuided(Minimization& task) : task_(task) {}

  bool takeTurn(double visits) override {
    task_.startTurn(visits);
    Verdict verdict = Verdict::Satisfiable;
    while (verdict == Verdict::Satisfiable) verdict = task_.solve({task_.isBetter});
    return verdict == Verdict::Unsatisfiable;
  }

 private:
  Minimization& task_;
};

}  // namespace lp2x::core
