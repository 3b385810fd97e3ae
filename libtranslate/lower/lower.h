// From a Formula to what one target can say.
#pragma once

#include "libtranslate/base/report.h"
#include "libtranslate/lower/capabilities.h"
#include "libtranslate/lower/lowered.h"

namespace lp2x::core {

/// Refuses options that the target cannot follow, before any input is read.
void checkOptions(const Capabilities& target, const Options& options);
bool acceptsOptions(const Capabilities& target, const Options& options);

/// Drops the objectives if asked to, and refuses them if the target has none.
void settleObjectives(Formula& formula, const Capabilities& target, const Options& options);

/// Whether `lower` applies the steps of milp/strengthen.h, and so can take a formula with a Structure.
bool isStrengthened(const Observed& observed, const Capabilities& target, const Options& options);

/// Simplifies the formula and encodes away what the target cannot say.
Lowered lower(Formula formula, const Capabilities& target, const Options& options, Report& report);

/// The step of `lower` that follows --acyclicity.
Levels lowerArcs(Formula& formula, Capabilities::Arcs arcs, const Options& options, Report& report);

/// Folds the objectives, and gives the formula a shape that real solvers read. It comes after any renumbering.
void finishLowering(Lowered& lowered, const Capabilities& target);

}  // namespace lp2x::core
