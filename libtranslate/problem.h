#pragma once

#include <variant>

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// What a reader delivers: a program, or a graph formula whose original variables are its tracked literals.
using Problem = std::variant<Program, Formula>;

inline void dropObjectives(Problem& problem) {
  std::visit([](auto& form) { form.observed.objectives.clear(); }, problem);
}

inline const Observed& observedOf(const Problem& problem) {
  return std::visit([](const auto& form) -> const Observed& { return form.observed; }, problem);
}

}  // namespace lp2x::core
