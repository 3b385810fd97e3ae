#pragma once

#include <optional>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Gives each objective positive weights on distinct variables.
void normalizeObjectives(Observed& observed);

/// One objective that orders models as the normalized ones do, and that is their cost if there is only one.
/// Nothing if a weight or the constant would pass `weightLimit`, or all of them together `totalLimit`.
std::optional<Objective> foldObjectives(const Formula& formula, Weight weightLimit, Weight totalLimit);

}  // namespace lp2x::core
