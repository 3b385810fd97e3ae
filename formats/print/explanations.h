// The output of `lp2x explain`, which lists the statements that leave no answer set.
#pragma once

#include "formats/io/output.h"
#include "lp2x/explain.h"

namespace lp2x::core {

void writeExplanationAsText(const Explanation& explanation, Output& out);
void writeExplanationAsJson(const Explanation& explanation, Output& out);

}  // namespace lp2x::core
