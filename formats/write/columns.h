#pragma once

#include "formats/write/write.h"

namespace lp2x::core {

/// The columns of LP and MPS files: x1, x2, ... for the variables, then l0, l1, ... for the levels.
struct Columns {
  const Formula& formula;
  const Style& style;

  IdRange<uint32_t> binary() const { return {1, formula.atomCount}; }
  IdRange<uint32_t> levels() const { return {formula.atomCount, count()}; }
  uint32_t count() const { return formula.atomCount + formula.levels.size(); }
  uint32_t highestLevel(uint32_t column) const { return formula.levels[Node{column - formula.atomCount}] - 1; }

  void writeName(uint32_t column, Output& out) const {
    if (column < formula.atomCount) {
      out << style.variablePrefix() << column;
    } else {
      out << 'l' << column - formula.atomCount;
    }
  }
};

}  // namespace lp2x::core
