// The Prober tells what a literal implies by unit propagation, over the clauses and the linear constraints that a
// formula has when the prober is made. Its effort is bounded, and once that is used up, a literal is only known to
// imply itself.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class Prober {
 public:
  explicit Prober(const Formula& formula);

  /// Assumes the literal in place of the last one. Returns false if that leads to a conflict.
  bool assume(Lit lit);
  bool holds(Lit lit) const { return isTrue_[lit] != 0; }
  /// Returns the implied literals. They start with the assumed one, unless that is a constant.
  Span<Lit> consequences() const { return trail_; }
  bool isExhausted() const { return effort_ <= 0; }

  bool implies(Lit cause, Lit effect) { return !assume(cause) || holds(effect); }
  /// True if probing shows that at most one of the literals can hold.
  bool excludeEachOther(Span<Lit> lits);

 private:
  struct Occurrence {
    uint32_t row;
    Weight weight;
  };

  void addRow(AtLeast row);
  void set(Lit lit);

  FlatLists<WeightedLit> rows_;  ///< each row has its heaviest term first
  std::vector<Weight> spare_;    ///< for each row, the weight that may still become false
  FlatLists<Occurrence> occurrences_;
  Table<Lit, uint8_t> isTrue_;
  std::vector<Lit> trail_;
  size_t propagated_ = 0;
  int64_t effort_;
};

}  // namespace lp2x::core
