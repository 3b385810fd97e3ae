// Most solvers need bounded integers, while a program need not bound its variables. This step gives them ranges without
// changing any verdict.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/lower/capabilities.h"

namespace lp2x::core {

/// Gives a finite range to each of clingcon's integer variables that the program leaves unbounded, such that no verdict
/// rests on it. Where no such range is known, it sets `Observed::isWithinGuesses` for a search to confirm its verdicts
/// with, or else refuses the formula.
void confineIntegers(Formula& formula, const Capabilities& target, const Options& options);

}  // namespace lp2x::core
