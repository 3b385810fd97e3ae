#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// The sets of literals of which at most one can hold, whether a linear constraint or a binary clause says so.
struct ExclusiveGroups {
  explicit ExclusiveGroups(const Formula& formula);

  FlatLists<Lit> members;        ///< each in ascending order
  uint32_t firstPair = 0;        ///< the groups of linear constraints come before those of binary clauses
  FlatLists<uint32_t> groupsOf;  ///< for each literal
};

/// For each literal, the literals that a binary clause makes it imply.
FlatLists<Lit> implications(const Formula& formula);

}  // namespace lp2x::core
