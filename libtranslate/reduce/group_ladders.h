// GroupLadders rewrites sums so that they know which of their terms exclude each other. The terms of an at-most-one
// group become a ladder, which propagates better than they do.
#pragma once

#include "libtranslate/formula/tracer.h"
#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {

class GroupLadders {
 public:
  /// A binary clause counts as a group if both of its variables are among those of `paired`.
  GroupLadders(Formula& formula, Span<WeightedLit> paired);

  /// Replaces the terms of a normalized sum by others that have the same value in every model, once the returned
  /// constant is added. `wantsHigh` and `wantsLow` say for which direction the new terms should propagate better.
  /// The new ladders are added to `made`, if that is given.
  Weight rewrite(std::vector<WeightedLit>& terms, bool wantsHigh, bool wantsLow,
                 std::vector<GroupLadder>* made = nullptr);

 private:
  struct Overlap {
    uint32_t size;
    uint32_t group;
    bool isNegated;  ///< the group has the negations of the terms
  };

  std::vector<Overlap> overlapsWith(Span<WeightedLit> terms);
  bool alwaysHasOne(uint32_t group) const;
  GroupLadder addLadder(std::vector<WeightedLit> members, bool hasOne, bool isNegated);
  Lit anyOf(std::vector<Lit> lits);

  Formula& formula_;
  const ExclusiveGroups groups_;
  Interner<Lit> clauses_;
  Interner<Lit> gates_;
  std::vector<Lit> gateLits_;
  Table<Lit, Weight> weights_;  ///< the weights of the terms that are not on a ladder yet
  Table<size_t, uint32_t> counts_;
};

/// Rewrites the sums of all linear constraints with GroupLadders.
void useGroupsInSums(Formula& formula);

}  // namespace lp2x::core
