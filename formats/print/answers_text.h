// clingo's two text outputs: the usual one, and that of the ASP competitions, in which all but the answers is a
// comment.
#pragma once

#include "formats/print/answers.h"

namespace lp2x::core {

std::unique_ptr<AnswerPrinter> textPrinter(Output& out, const AnswerLayout& layout);

}  // namespace lp2x::core
