// PackedClauses holds the clauses of a finished translation in the form in which the native searcher propagates them,
// so that no searcher in any thread needs a copy. Nearly all clauses of a completion have two or three literals. As in
// clasp, those are kept only as lists of their occurrences, where propagation reads no clause and moves nothing.
#pragma once

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

class PackedClauses {
 public:
  struct Pair {
    Lit first;
    Lit second;
  };

  PackedClauses(FlatLists<Lit> clauses, uint32_t atomCount);

  uint32_t size() const { return size_; }
  size_t litCount() const { return litCount_; }
  /// False for a variable that the formula has gained since. The next two functions do not take those.
  bool knows(Lit lit) const { return index(lit) < binaries_.size(); }
  /// Returns the other literals of the binary clauses with this literal.
  Span<Lit> binariesWith(Lit lit) const { return binaries_[lit]; }
  Span<Pair> ternariesWith(Lit lit) const { return ternaries_[lit]; }
  /// Returns the clauses that have neither two nor three literals.
  const FlatLists<Lit>& others() const { return others_; }

  /// Calls `visit(clause)` once for each clause, with the literals in ascending order.
  template <class Visitor>
  void forEach(Visitor visit) const {
    for (const Lit lit : upTo<Lit>(binaries_.size())) {
      for (const Lit other : binaries_[lit]) {
        if (lit < other) visit(Span<Lit>({lit, other}));
      }
      for (const auto [first, second] : ternaries_[lit]) {
        if (lit < first) visit(Span<Lit>({lit, first, second}));
      }
    }
    for (const Span<Lit> clause : others_) visit(clause);
  }

 private:
  uint32_t size_;
  size_t litCount_;
  FlatLists<Lit> binaries_;
  FlatLists<Pair> ternaries_;
  FlatLists<Lit> others_;
};

}  // namespace lp2x::core
