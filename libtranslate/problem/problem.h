// A Problem is what a reader delivers: a program, or a graph formula whose original variables are its tracked literals.
// Solving and checking take either.
#pragma once

#include <variant>

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

using Problem = std::variant<Program, Formula>;

inline uint32_t atomCountOf(const Problem& problem) {
  const auto* program = std::get_if<Program>(&problem);
  return program != nullptr ? program->atomCount() : std::get<Formula>(problem).atomCount;
}

inline Observed& observedOf(Problem& problem) {
  return std::visit([](auto& form) -> Observed& { return form.observed; }, problem);
}

inline const Observed& observedOf(const Problem& problem) {
  return std::visit([](const auto& form) -> const Observed& { return form.observed; }, problem);
}

}  // namespace lp2x::core
