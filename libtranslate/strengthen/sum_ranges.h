// SumRanges finds bounds on sums that follow from the clauses and the unconditional linear constraints of a formula.
// Tighter bounds make smaller big Ms.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class SumRanges {
 public:
  explicit SumRanges(const Formula& formula);

  /// Once the search has used up its effort, the bounds are the trivial ones.
  bool isExhausted() const { return termsLeft_ == 0; }

  /// Returns a value that the sum is at least in every model with `given`. The weights must be positive and the
  /// variables distinct.
  Weight least(Span<WeightedLit> terms, Lit given = kTrue);
  /// Returns a value that the sum is at most in every model with `given`.
  Weight most(Span<WeightedLit> terms, Lit given = kTrue);

 private:
  void addQuota(Span<WeightedLit> terms, Weight needed);
  Weight leastByQuotas(Span<WeightedLit> terms);

  const FlatLists<Lit> implied_;
  // A quota is a set of literals of which only some may be false.
  FlatLists<Lit> quotas_;
  std::vector<uint32_t> mayFail_;
  std::vector<uint32_t> shared_;  ///< for each quota, how many terms of the sum at hand it has
  FlatLists<uint32_t> quotasOf_;  ///< for each literal, the quotas that it is in
  Table<Lit, bool> known_;
  size_t termsLeft_;
};

}  // namespace lp2x::core
