// VariableGrid gives each node a row of new variables, such as the bits of its level. Several encodings of acyclicity
// need one.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class VariableGrid {
 public:
  VariableGrid(Formula& formula, uint32_t nodeCount, uint32_t width) : first_(formula.atomCount), width_(width) {
    formula.atomCount = checkedCount(first_ + size_t{nodeCount} * width);
  }

  Lit operator()(Node node, uint32_t column) const { return pos(Atom{first_ + index(node) * width_ + column}); }

 private:
  uint32_t first_;
  uint32_t width_;
};

/// Returns the number of bits that it takes to give each of `count` nodes a level of its own.
inline uint32_t levelBits(uint32_t count) {
  uint32_t bits = 1;
  while ((uint64_t{1} << bits) < count) ++bits;
  return bits;
}

}  // namespace lp2x::core
