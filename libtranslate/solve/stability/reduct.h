// Reduct states the reduct of some loops for any model, as constraints over two literals for each atom. One solver can
// then test all models, and keep what it learns.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct Reduct {
  Table<Atom, Lit> holds{1, kTrue};  ///< whether the model has the atom
  Table<Atom, Lit> stays{1, kTrue};  ///< whether a smaller model has the member

  /// Says that the members that stay satisfy the reduct.
  void addTo(Formula& formula, const Loops& loops) const;
};

}  // namespace lp2x::core
