#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// first - second differs from the value.
struct Disequality {
  Number first;
  Number second;
  Weight value;
};

/// Takes out the pairs of inequalities that say no more than that, for the variables that span at most `widest`.
std::vector<Disequality> takeDisequalities(Formula& formula, Weight widest);

}  // namespace lp2x::core
