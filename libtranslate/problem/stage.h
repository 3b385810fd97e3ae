// Each stage ends with a call of `endStage`, which feeds `--stats` and, in tests, validates the stage's result.
#pragma once

#include "libtranslate/base/report.h"
#include "libtranslate/problem/problem.h"

namespace lp2x::core {

/// Reports the sizes after a stage, and validates its result if the report asks for that.
void endStage(Report& report, std::string_view stage, const Program& program);
void endStage(Report& report, std::string_view stage, const Formula& formula);

/// Reports the sizes after a stage, without any validation. The program may lack some facts of the input.
void reportSizes(Report& report, std::string_view stage, const Program& program, size_t heldFacts = 0);

}  // namespace lp2x::core
