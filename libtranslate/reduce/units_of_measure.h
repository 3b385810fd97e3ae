// Turns large numbers, such as times in seconds since 1970, into small ones that encode well. The printed values and
// the costs are still those of the input.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Shifts each variable that is far from 0 to its own range, which keeps the models. Like `thinOutDifferences`, it must
/// come after `narrowRanges`.
void shiftToOwnRanges(Formula& formula);

/// Where only differences constrain some variables, this counts them in the largest unit that fits, and bounds them by
/// the longest chain. Every range of a program with nothing but differences is bounded afterwards. It loses
/// assignments, but leaves one for each answer set that is no worse at any priority.
void thinOutDifferences(Formula& formula);

}  // namespace lp2x::core
