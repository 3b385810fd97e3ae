// The completion defines each atom by two implications, of which often only one is needed (Plaisted and Greenbaum).
// This file finds out which.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Entry `a` stands for the half "a implies one of its bodies", and entry `not a` for "each normal body implies a".
using NeededHalves = Table<Lit, bool>;

NeededHalves allHalves(const Program& program);

/// Leaves out a half when nothing else profits from its literal being true: its clauses are then blocked, so a model
/// without them can be repaired by flipping that literal, which nobody observes. `rest` holds all
/// of the program but its rules.
NeededHalves neededHalves(const Program& program, const FlatLists<uint32_t>& definitions, const Formula& rest);

}  // namespace lp2x::core
