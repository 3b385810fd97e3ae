// The output of `lp2x count`.
#pragma once

#include "formats/print/answers.h"
#include "lp2x/results.h"

namespace lp2x::core {

/// Prints the count in the manner of clingo's summary, and returns the exit status that clingo would have.
int writeCount(const ModelCount& count, const AnswerLayout& layout, Ending ending, double seconds, Output& out);

}  // namespace lp2x::core
