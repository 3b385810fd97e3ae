// A StrongModel is a program as a MILP solver would get it, for its first objective. Branch and cut works on it, so
// that the built-in solver has the same bounds. Every answer set has a model with its cost there.
#pragma once

#include <optional>

#include "libtranslate/pipeline/pipeline.h"

namespace lp2x::core {

struct StrongModel {
  Formula formula;
  /// For each chosen atom, its literal in this formula and in that of the search.
  std::vector<std::pair<Lit, Lit>> choices;
};

/// `images` has the literals of the program's atoms in the search. Returns nothing if a MILP cannot express the
/// program, or if it would be too large for the simplex.
std::optional<StrongModel> strongModelOf(const Program& program, const Table<Atom, Lit>& images);

}  // namespace lp2x::core
