// A disequality x - y != k reaches the formula as two conditional inequalities. Recognizing it again lets the order
// encoding say it value by value, which propagates better.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Says that first - second differs from the value.
struct Disequality {
  Number first;
  Number second;
  Weight value;
};

/// Takes out the pairs of inequalities that say no more than a disequality, over variables that span at most `widest`.
std::vector<Disequality> takeDisequalities(Formula& formula, Weight widest);

}  // namespace lp2x::core
