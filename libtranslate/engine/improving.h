#pragma once

#include "libtranslate/encode/weights/weights.h"
#include "libtranslate/engine/minimization.h"

namespace lp2x::core {

/// Asks for a better model until there is none. The bound is a unary sum of the ladders, which propagates fully. Where
/// that would be too large it counts in a coarser unit, and each model that slips through is excluded by a clause.
class Improving {
 public:
  explicit Improving(Minimization& task) : task_(task) {}

  /// Works until its turn is over. True once the incumbent is proven optimal.
  bool takeTurn();

 private:
  void tightenBound();
  void buildCounters(Weight unit);
  void boundByAdders();
  void excludeModel();

  Minimization& task_;
  Weight boundedRoom_ = std::numeric_limits<Weight>::max();
  Weight unit_ = 0;  ///< of the two halves; 0 before they are built
  std::array<Counter, 2> halves_;
  SharedSums sums_;
};

}  // namespace lp2x::core
