// Brings objectives into the form that solvers take: positive weights, and for most formats a single objective in place
// of several priorities.
#pragma once

#include <optional>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Gives each objective positive weights on distinct variables.
void normalizeObjectives(Observed& observed);

/// Returns one objective that orders models as the normalized ones do, and that is their cost if there is only one. It
/// returns nothing if a weight or the constant would pass `weightLimit`, or all of them together `totalLimit`.
std::optional<Objective> foldObjectives(const Formula& formula, Weight weightLimit, Weight totalLimit);

}  // namespace lp2x::core
