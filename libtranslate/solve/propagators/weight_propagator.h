#pragma once

#include "libtranslate/solve/cdcl/propagator.h"

namespace lp2x::core {

/// Constraints that the weights of the true literals reach a bound. Each counts how much weight it can still lose, and
/// a literal that weighs more must hold. Reasons are worked out only when they are asked for.
class WeightPropagator : public Propagator {
 public:
  explicit WeightPropagator(Propagators& all) : Propagator(all, Timing::BeforeClauses) {}

  /// At level 0, with all propagated. No variable occurs twice. Returns the number of the constraint, whose bound is 0.
  uint32_t add(std::vector<WeightedLit> terms);
  /// At level 0, with all propagated. Raises the bound to `needed`, and returns whether it can still be reached.
  bool demand(uint32_t sum, Weight needed);

  // A reason is the place of a term.
  Reason propagate(Lit lit) override;
  void undo(Lit lit) override;
  void explain(uint32_t term, std::vector<Lit>& causes) const override;
  bool entails(uint32_t term, Span<Lit> clause) const override;

 private:
  struct Term {
    Lit lit;
    uint32_t sum;
    Weight weight;
  };

  struct Use {
    uint32_t sum;
    uint32_t term;
    Weight weight;
  };

  struct Constraint {
    Weight slack;
    Weight heaviest;
    uint32_t lostEnd;         ///< in `lost_`, which has its false terms from `first` on, in the order of the trail
    uint32_t firstUnchecked;  ///< the terms before this one are assigned
    uint32_t first;           ///< its terms, the heaviest first
    uint32_t end;
    Weight spare;  ///< the slack if none of its terms is false
    Weight needed;
  };

  void forceHeavyTerms(Constraint& constraint);

  std::vector<Constraint> constraints_;
  std::vector<Term> terms_;
  std::vector<WeightedLit> lost_;
  Table<Lit, std::vector<Use>> uses_;
};

}  // namespace lp2x::core
