// Circuit builds the gates of the encodings for model counting. Each new variable is a function of its inputs, so the
// number of models stays the same. Constants are folded away, and equal gates share a variable.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class Circuit {
 public:
  explicit Circuit(Formula& formula) : formula_(formula) {}

  Formula& formula() { return formula_; }

  /// Returns a literal for "a or (b and c)".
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
