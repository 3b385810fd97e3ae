// `lp2x decode` turns the output of a solver that the user has run on a translation back into answer sets. It needs
// only the translation, whose comments hold the decode map, and checks each model against that.
#pragma once

#include <functional>

#include "formats/io/scanner.h"
#include "libtranslate/base/answer.h"
#include "libtranslate/base/report.h"
#include "libtranslate/base/verdict.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct DecodeOptions {
  /// The user vouches that a MILP solver ran without a gap tolerance, which its solution file does not say.
  bool zeroGap = false;
  /// Is asked where a solver's claim of optimality cannot be trusted, and tells whether the costs are optimal all the
  /// same.
  std::function<bool(const Formula&, const std::vector<Weight>& costs)> confirmOptimum =
      [](const Formula& /*formula*/, const std::vector<Weight>& /*costs*/) { return false; };
  /// Returns the verdict of a short search in exact arithmetic.
  std::function<Verdict(Formula)> solveQuickly = [](const Formula& /*formula*/) { return Verdict::Unknown; };
};

/// Announces each distinct answer in a solver's output. Warns of an optimum that it does not accept as proven.
Outcome decode(Scanner& translation, Scanner& solverOutput, const DecodeOptions& options, Report& report,
               const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
