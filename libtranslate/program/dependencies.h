// The SCCs of the positive dependency graph DG+(P), and the head cycles in them. They tell where a program needs more
// than its completion.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "libtranslate/graph/algorithms.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Returns the SCCs over atoms. Loops through the `ignored` atoms do not count.
Components positiveComponents(const Program& program, Span<Atom> ignored = {});

/// Returns two head atoms in one SCC for each disjunctive rule that has such a pair.
std::vector<std::pair<Atom, Atom>> headCycles(const Program& program, const Components& components);

/// Returns the SCCs of a normalized program that hold a head cycle. The atoms of the others count as not cyclic.
Components headCycleComponents(const Program& program);

/// Takes the atoms of the SCCs with a head cycle out of `components`.
Components withoutHeadCycles(Components components, const Program& program);

/// Fails if a normalized program has a head cycle, which `who` cannot take.
void refuseHeadCycles(const Program& program, std::string_view who);

/// The error that `refuseHeadCycles` throws.
struct HeadCycleRefusal : Error {
  using Error::Error;
};

}  // namespace lp2x::core
