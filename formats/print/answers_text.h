#pragma once

#include "formats/print/answers.h"

namespace lp2x::core {

/// For clingo's usual format, and for that of the competitions, in which all but the answers is a comment.
std::unique_ptr<AnswerPrinter> textPrinter(Output& out, const AnswerLayout& layout);

}  // namespace lp2x::core
