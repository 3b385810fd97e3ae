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

/// The SCCs of a normalized program that hold a head cycle. The atoms of the others count as not cyclic.
Components headCycleComponents(const Program& program);

/// Takes the atoms of those SCCs out of `components`.
Components withoutHeadCycles(Components components, const Program& program);

/// Fails if a normalized program has a head cycle, which `who` cannot take.
void refuseHeadCycles(const Program& program, std::string_view who);

/// What `refuseHeadCycles` throws.
struct HeadCycleRefusal : Error {
  using Error::Error;
};

}  // namespace lp2x::core
