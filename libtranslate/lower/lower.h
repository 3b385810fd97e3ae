// Lowering takes a Formula to what one target can express. It simplifies the formula, and encodes away whatever the
// target's Capabilities lack.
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

/// True if `lower` applies the steps of strengthen/strengthen.h, and so can take a formula with a Structure.
bool isStrengthened(const Observed& observed, const Capabilities& target, const Options& options);

/// Simplifies the formula and encodes away what the target cannot say.
Lowered lower(Formula formula, const Capabilities& target, const Options& options, Report& report);

/// Applies the encoding that --acyclicity asks for. This is one step of `lower`.
Levels lowerArcs(Formula& formula, Capabilities::Arcs arcs, const Options& options, Report& report);

/// Folds the objectives into one, and gives the formula a shape that real solvers read. It must come after any
/// renumbering.
void finishLowering(Lowered& lowered, const Capabilities& target);

}  // namespace lp2x::core
