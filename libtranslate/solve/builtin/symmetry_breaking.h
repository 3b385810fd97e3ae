// SymmetryBreaking adds lex-leader constraints to a search for one answer or one optimum. It waits until the search has
// taken several times as long as detection will, so that an easy problem or one without symmetries loses little.
#pragma once

#include "libtranslate/solve/sat/sat_solver.h"

namespace lp2x::core {

class SymmetryBreaking {
 public:
  /// The solver's formula must track all atoms of the simplified program.
  SymmetryBreaking(const Program& input, SatSolver& solver) : input_(input), solver_(solver) {}

  /// Adds the constraints under this condition, if their time has come. They are added only once.
  void addIfDue(Lit condition);

 private:
  const Program& input_;
  SatSolver& solver_;
  bool isDone_ = false;
};

}  // namespace lp2x::core
