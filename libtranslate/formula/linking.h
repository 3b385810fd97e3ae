// In multi-shot solving, each step is translated by itself as a module. Linking adds the formula of such a module to
// the formula that a running solver already has.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/modules.h"

namespace lp2x::core {

/// The range of a variable that later steps may bound, as long as there are only differences. No path of constants of
/// 32 bits comes near its ends, so it excludes no answer set.
constexpr Range kOpenRange{-kUnbounded / 4, kUnbounded / 4};

/// True if `link` can take this formula of a module, which must have no arcs, and no integers but those of the module.
bool isLinkable(const Formula& part, const Module& module);

/// Adds the formula of a module, which tracks the module's atoms first, to that of the steps before it. `images` has
/// the literals of the whole program's atoms, and gains those of the new ones. Returns the literal that each variable
/// of `part` has become. With `staysApart`, each becomes a new variable, and clauses tie it to any older one.
Table<Atom, Lit> link(const Formula& part, const Module& module, bool staysApart, Formula& whole,
                      Table<Atom, Lit>& images);

}  // namespace lp2x::core
