// RepeatedQuestion is a solver that a test of stability asks once for each model. It remembers its last answer, since
// models in a row often differ only where the test does not look.
#pragma once

#include "libtranslate/solve/sat/sat_solver.h"

namespace lp2x::core {

class RepeatedQuestion {
 public:
  /// The solver does without CaDiCaL's lucky guesses, which would be tried anew in each call.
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
