// An at-most-one group is a set of literals of which at most one can hold. Many simplifications build on such groups,
// so this file indexes them, whether a linear constraint or a binary clause states them.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct ExclusiveGroups {
  /// If `isPaired` is given, only the binary clauses over its variables count.
  explicit ExclusiveGroups(const Formula& formula, const Table<Atom, bool>* isPaired = nullptr);

  FlatLists<Lit> members;        ///< each in ascending order
  uint32_t firstPair = 0;        ///< the groups of linear constraints come before those of binary clauses
  FlatLists<uint32_t> groupsOf;  ///< for each literal, the groups that it is in
};

/// True if the constraint has no condition, and lets at most one of its terms go against it.
bool isGroup(const Formula& formula, const Linear& linear);

/// Calls `visit(clause)` with clauses of one or two literals that say the same as such a constraint.
template <class Visitor>
void forEachClauseOfGroup(const AtLeast& group, Visitor visit) {
  const Weight spare = totalWeight(group.terms) - group.needed;
  for (const uint32_t second : upTo(group.terms.size())) {
    const auto [lit, weight] = group.terms[second];
    if (weight > spare) visit(Span<Lit>({lit}));
    for (const uint32_t first : upTo(second)) visit(Span<Lit>({group.terms[first].lit, lit}));
  }
}

/// Returns, for each literal, the literals that a binary clause makes it imply.
FlatLists<Lit> implications(const Formula& formula);

}  // namespace lp2x::core
