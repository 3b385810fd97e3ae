// The stages for a formula that has exactly one model for each answer set.
#pragma once

#include "libtranslate/pipeline/pipeline.h"

namespace lp2x::core {

/// Refuses the targets and options that cannot keep the number of models.
void checkOneToOneOptions(const Capabilities& target, const Options& options);

/// The tracked literals of the result are an independent support. Those of a graph formula are its variables, in order.
Lowered compileOneToOne(Problem problem, const Capabilities& target, const Options& options, Report& report);

}  // namespace lp2x::core
