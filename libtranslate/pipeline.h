// The order of the stages.
#pragma once

#include "libtranslate/lower/lower.h"
#include "libtranslate/problem.h"

namespace lp2x::core {

/// Normalizes and, unless switched off, simplifies a program as it was read.
void prepare(Program& program, const Options& options, Report& report);

/// For the targets that have no heuristics.
void dropHeuristics(Program& program, Report& report);

/// Applies the listed translations, or else `fallback`, to a prepared program.
void applyTranslations(Program& program, const Options& options, Translation fallback, Report& report);

/// Translates and completes a prepared program. Refuses a list of translations that leaves a loop.
Formula toFormula(Program program, const Options& options, Translation fallback, Report& report);

/// All stages from a problem as it was read to a formula that the target can express.
Formula toLoweredFormula(Problem problem, const Capabilities& target, const Options& options, Report& report);

void reportSizes(Report& report, std::string_view stage, const Program& program);
void reportSizes(Report& report, std::string_view stage, const Formula& formula);

}  // namespace lp2x::core
