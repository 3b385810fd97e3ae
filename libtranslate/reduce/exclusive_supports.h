// SupportMatcher tells whether the literals of a clause exclude each other because each implies another member of one
// at-most-one group. The rules that support an atom often do.
#pragma once

#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {

class SupportMatcher {
 public:
  explicit SupportMatcher(const Formula& formula);

  /// Finds, for each literal of the clause, a different member of one group that it implies.
  bool match(Span<Lit> clause, std::vector<Lit>& members);

 private:
  bool matchInGroup(Span<Lit> clause, uint32_t group, std::vector<Lit>& members);

  const ExclusiveGroups groups_;
  const FlatLists<Lit> implied_;
  Table<Lit, uint64_t> takenIn_;
  uint64_t attempt_ = 0;
};

}  // namespace lp2x::core
