// clingo's JSON output (--outf=2), and the parts of it that counts and explanations share.
#pragma once

#include "formats/print/answers.h"

namespace lp2x::core {

std::unique_ptr<AnswerPrinter> jsonPrinter(Output& out, const AnswerLayout& layout);

/// The next two functions write complete lines of the outermost object, each with a comma at its end.
void writeJsonHead(const std::vector<std::string>& inputs, Output& out);
void writeJsonResult(const Outcome& outcome, Ending ending, Output& out);

/// Quotes `text` as a JSON string. Bytes that are not UTF-8 become U+FFFD.
std::string jsonString(std::string_view text);

}  // namespace lp2x::core
