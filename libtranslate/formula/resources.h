#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Says that the resource is overloaded, or its capacity negative, if `condition` holds.
void requireOverload(Lit condition, const Resource& resource, Formula& formula);

/// Replaces the resources by clauses and inequalities.
void decomposeResources(Formula& formula);

/// For a target that has resources with optional tasks: afterwards none has a condition, and all have a task.
void moveConditionsToTasks(Formula& formula);

}  // namespace lp2x::core
