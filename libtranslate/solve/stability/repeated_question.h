#pragma once

#include "libtranslate/solve/sat/sat_solver.h"

namespace lp2x::core {

/// A solver that a test asks once for each model. Models in a row often differ only where the test does not look.
class RepeatedQuestion {
 public:
  /// CaDiCaL would try its lucky guesses anew in each call.
  RepeatedQuestion(Formula& formula, const std::function<bool()>& shouldStop)
      : solver(formula, {}, {{"--lucky=0"}, shouldStop}) {}

  Verdict ask(std::vector<Lit> assumptions) {
    if (verdict_ == Verdict::Unsatisfiable && assumptions == assumptions_) return verdict_;
    assumptions_ = std::move(assumptions);
    return verdict_ = solver.solve(assumptions_);
  }

  const std::vector<Lit>& assumptions() const { return assumptions_; }

  SatSolver solver;

 private:
  std::vector<Lit> assumptions_;
  Verdict verdict_ = Verdict::Unknown;
};

}  // namespace lp2x::core
