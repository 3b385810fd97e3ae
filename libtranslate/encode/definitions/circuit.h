#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Adds variables that are functions of the literals that they are made from, and so keeps the number of models.
/// Constants are folded away, and equal gates share a variable.
class Circuit {
 public:
  explicit Circuit(Formula& formula) : formula_(formula) {}

  Formula& formula() { return formula_; }

  /// a or (b and c)
  Lit orBoth(Lit a, Lit b, Lit c);
  Lit both(Lit a, Lit b) { return orBoth(kFalse, a, b); }
  Lit either(Lit a, Lit b) { return ~both(~a, ~b); }
  Lit reaches(std::vector<WeightedLit> terms, Weight bound);

 private:
  Formula& formula_;
  Interner<Lit> inputs_;
  std::vector<Lit> outputs_;
};

}  // namespace lp2x::core
