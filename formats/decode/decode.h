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
  /// Asked where a solver's word does not count: whether these costs are known to be optimal all the same.
  std::function<bool(const Formula&, const std::vector<Weight>& costs)> confirmOptimum =
      [](const Formula& /*formula*/, const std::vector<Weight>& /*costs*/) { return false; };
  /// The verdict of a short and exact search.
  std::function<Verdict(Formula)> solveQuickly = [](const Formula& /*formula*/) { return Verdict::Unknown; };
};

/// Announces each distinct answer in a solver's output. Warns of an optimum that it does not accept as proven.
Outcome decode(Scanner& translation, Scanner& solverOutput, const DecodeOptions& options, Report& report,
               const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
