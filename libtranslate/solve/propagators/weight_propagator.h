// This propagator handles pseudo-Boolean constraints, which say that the weights of the true literals reach a bound.
// Each constraint counts how much weight it can still lose, and a literal that weighs more must hold. Reasons are
// worked out only when they are asked for.
#pragma once

#include "libtranslate/base/pooled_lists.h"
#include "libtranslate/solve/cdcl/propagator.h"

namespace lp2x::core {

class WeightPropagator : public Propagator {
 public:
  explicit WeightPropagator(Propagators& all) : Propagator(all, Timing::BeforeClauses) {}

  /// Adds a constraint with the bound 0, and returns its number. No variable may occur twice. The search must be at
  /// level 0, with all literals propagated.
  uint32_t add(std::vector<WeightedLit> terms);
  /// Raises the bound to `needed`, and returns whether it can still be reached. The search must be at level 0, with all
  /// literals propagated.
  bool demand(uint32_t sum, Weight needed);

  // A reason is the place of a term.
  Reason propagate(Lit lit) override;
  void undo(Lit lit) override;
  void explain(uint32_t term, std::vector<Lit>& causes) const override;
  void justify(uint32_t term, Span<Lit> clause, Tracer& tracer) const override {
    tracer.usesSum(terms_[term].sum, clause);
  }
  bool entails(uint32_t term, Span<Lit> clause) const override;

 private:
  struct Term {
    Lit lit;
    uint32_t sum;
  };

  struct Use {
    uint32_t sum;
    uint32_t term;
  };

  struct Constraint {
    Weight slack;
    Weight heaviest;
    uint32_t lostEnd;         ///< the end of its false terms in `lost_`, which start at `first` and follow the trail
    uint32_t firstUnchecked;  ///< the terms before this one are assigned
    uint32_t first;           ///< the place of its first term; the heaviest come first
    uint32_t end;
    uint32_t firstWeight;  ///< is kNone if all terms weigh the same, as most do
    Weight spare;          ///< the slack if none of its terms is false
    Weight needed;
  };

  Weight weightOf(const Constraint& constraint, uint32_t term) const {
    return constraint.firstWeight == kNone ? constraint.heaviest
                                           : weights_[constraint.firstWeight + (term - constraint.first)];
  }
  void forceHeavyTerms(Constraint& constraint);

  std::vector<Constraint> constraints_;
  std::vector<Term> terms_;
  std::vector<Weight> weights_;
  std::vector<uint32_t> lost_;  ///< places of terms
  PooledLists<Lit, Use> uses_;
};

}  // namespace lp2x::core
