// The stages for a formula that has exactly one model for each answer set. A model counter needs such a formula, which
// the usual stages do not give.
#pragma once

#include "libtranslate/pipeline/pipeline.h"

namespace lp2x::core {

/// Refuses the targets and options that cannot keep the number of models.
void checkOneToOneOptions(const Capabilities& target, const Options& options);

/// Translates the problem. The tracked literals of the result are an independent support; for a graph formula they are
/// its variables, in order.
Lowered compileOneToOne(Problem problem, const Capabilities& target, const Options& options, Report& report);

}  // namespace lp2x::core
