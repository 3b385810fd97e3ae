// The positive dependency graph DG+(P).
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "libtranslate/graph/algorithms.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// The SCCs over atoms. Loops through the `ignored` atoms do not count.
Components positiveComponents(const Program& program, Span<Atom> ignored = {});

/// For each disjunctive rule with two head atoms in one SCC, such a pair.
std::vector<std::pair<Atom, Atom>> headCycles(const Program& program, const Components& components);

}  // namespace lp2x::core
