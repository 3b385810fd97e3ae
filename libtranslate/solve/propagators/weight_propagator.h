#pragma once

#include "libtranslate/solve/cdcl/trail.h"

namespace lp2x::core {

/// Constraints that the weights of the true literals reach a bound. Each counts how much weight it can still lose, and
/// a literal that weighs more must hold. Reasons are worked out only when they are asked for.
class WeightPropagator {
 public:
  void resize(uint32_t atomCount) { uses_.resize(2 * size_t{atomCount}); }

  /// At level 0, with all propagated. Returns the number of the constraint, which `demand` must then be given.
  uint32_t add(std::vector<WeightedLit> terms, const Trail& trail);
  /// At level 0. Raises the bound to `needed`, and returns whether it can still be reached.
  bool demand(uint32_t sum, Weight needed, Trail& trail);

  /// Assigns what follows now that `falsified` is false, and returns any conflict.
  Reason propagate(Lit falsified, Trail& trail);
  /// Takes back the latest `propagate`.
  void undo(Lit falsified) {
    for (const Use& use : uses_[falsified]) {
      Constraint& constraint = constraints_[use.sum];
      constraint.slack += use.weight;
      --constraint.lostEnd;
      constraint.firstUnchecked = constraint.first;
    }
  }

  /// Calls `visit(lit)` with the false literals that force this term, for as long as it returns true.
  template <class Visitor>
  bool forEachCause(uint32_t term, Visitor visit) const {
    const Constraint& constraint = constraints_[terms_[term].sum];
    // The earliest losses that suffice, without the light ones that can be spared.
    Weight surplus = terms_[term].weight - constraint.spare - 1;
    uint32_t end = constraint.first;
    for (; surplus < 0; ++end) surplus += lost_[end].weight;
    while (end-- > constraint.first) {
      if (lost_[end].weight <= surplus) {
        surplus -= lost_[end].weight;
      } else if (!visit(lost_[end].lit)) {
        return false;
      }
    }
    return true;
  }

  Lit litOf(uint32_t term) const { return terms_[term].lit; }
  uint64_t visits() const { return visits_; }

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

  void forceHeavyTerms(Constraint& constraint, Trail& trail);

  std::vector<Constraint> constraints_;
  std::vector<Term> terms_;
  std::vector<WeightedLit> lost_;
  Table<Lit, std::vector<Use>> uses_;
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
