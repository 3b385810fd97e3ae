#pragma once

#include "formats/write/answers.h"
#include "libtranslate/base/count.h"

namespace lp2x::core {

/// Prints the count in the manner of clingo's summary, and returns the exit status that clingo would have.
int writeCount(const Count& count, const AnswerLayout& layout, Ending ending, double seconds, Output& out);

}  // namespace lp2x::core
