// Rewritings of cumulative, no-overlap and all-different constraints, for the targets that lack them or have them only
// without a condition.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Requires that the resource is overloaded, or its capacity negative, if `condition` holds.
void requireOverload(Lit condition, const Resource& resource, Formula& formula);

/// Replaces the resources by clauses and inequalities.
void decomposeResources(Formula& formula);

/// Moves the condition of each resource to its tasks, for a target that has optional tasks. Afterwards each resource
/// has a task.
void moveConditionsToTasks(Formula& formula);

}  // namespace lp2x::core
