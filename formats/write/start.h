// A start file gives a MILP solver the values of some columns to begin with. Each solver has a format of its own, and
// finds the values of the other columns by itself.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/lower/lowered.h"

namespace lp2x::core {

struct StartValue {
  std::string column;
  std::optional<Weight> value;
};

/// Returns all columns by their usual names, with the values that the literals give them. If there is a model, the
/// integers and the maxima have their values too.
std::vector<StartValue> startValuesOf(const Lowered& lowered, Span<Lit> lits, const Model* model);

/// Returns the extension that the solver needs, and refuses a solver that reads no start.
std::string_view extensionOfStart(std::string_view solver);

void writeStart(std::string_view solver, Span<StartValue> values, Output& out);

}  // namespace lp2x::core
