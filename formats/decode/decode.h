#pragma once

#include <functional>

#include "formats/io/scanner.h"
#include "libtranslate/base/report.h"
#include "libtranslate/search/search.h"

namespace lp2x::core {

/// Announces each distinct answer in a solver's output. With `zeroGap`, the user vouches that a MILP solver ran without
/// a gap tolerance, which its solution file does not say.
Outcome decode(Scanner& translation, Scanner& solverOutput, bool zeroGap, Report& report,
               const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
