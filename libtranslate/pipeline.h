// The order of the stages.
#pragma once

#include "libtranslate/base/report.h"
#include "libtranslate/options.h"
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

/// Simplifies the formula and encodes away what the target cannot say.
void lower(Formula& formula, const Capabilities& target, const Options& options, Report& report);

/// All stages from a problem as it was read to a formula that the target can express.
Formula toLoweredFormula(Problem problem, const Capabilities& target, const Options& options, Report& report);

/// Refuses options that the target cannot follow, before any input is read.
void checkOptions(const Capabilities& target, const Options& options);

/// The last part of lowering, which comes after any renumbering of the variables.
void finishLowering(Formula& formula, const Capabilities& target);

void reportSizes(Report& report, std::string_view stage, const Program& program);
void reportSizes(Report& report, std::string_view stage, const Formula& formula);

}  // namespace lp2x::core
