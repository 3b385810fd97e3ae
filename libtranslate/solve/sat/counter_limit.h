// CounterLimit says a CostLimit in clauses for CaDiCaL, as a unary sum of the ladders, which propagates fully. Where
// that would be too large it counts in a coarser unit, and each model that slips through is excluded by a clause.
#pragma once

#include "libtranslate/encode/weights/weights.h"
#include "libtranslate/solve/sat/searcher.h"

namespace lp2x::core {

class CounterLimit {
 public:
  CounterLimit(Formula& formula, std::vector<Counter> ladders, Lit guard)
      : formula_(formula), ladders_(std::move(ladders)), guard_(guard) {}

  void tighten(Weight upperBound);
  /// Excludes the model if it breaks the limit, and returns whether it does.
  bool refute(const Model& model);

 private:
  void require(std::vector<Lit> clause);
  void buildCounters(Weight unit);
  void boundByAdders();

  Formula& formula_;
  const std::vector<Counter> ladders_;
  const Lit guard_;
  Weight upperBound_ = std::numeric_limits<Weight>::max();
  Weight unit_ = 0;  ///< the unit in which the two halves count; 0 before they are built
  std::array<Counter, 2> halves_;
  SharedSums sums_;
};

}  // namespace lp2x::core
