// The literals of a ground program, which programs and propagators both speak of.
#pragma once

#include <cstdint>

namespace lp2x {

/// A literal is an atom, or its negative for "not atom".
using Literal = int32_t;

struct WeightedLiteral {
  Literal literal;
  int32_t weight;
};

}  // namespace lp2x
