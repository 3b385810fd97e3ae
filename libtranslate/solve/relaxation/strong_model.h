#pragma once

#include <optional>

#include "libtranslate/pipeline/pipeline.h"

namespace lp2x::core {

/// A program as a MILP solver would get it, for its first objective. Every answer set has a model with its cost there.
struct StrongModel {
  Formula formula;
  /// For each chosen atom, its literal in this formula and in that of the search.
  std::vector<std::pair<Lit, Lit>> choices;
};

/// The images are the literals of the program's atoms in the search. Nothing if a MILP cannot say the program, or if it
/// would be too large for the simplex.
std::optional<StrongModel> strongModelOf(const Program& program, const Table<Atom, Lit>& images);

}  // namespace lp2x::core
