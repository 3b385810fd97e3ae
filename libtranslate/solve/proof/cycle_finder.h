// A propagator's reason names only the literals of a cycle, and none of those at level 0. The axioms need the cycle
// itself. CycleFinder keeps a potential that satisfies the differences of level 0, and repairs it for each further one,
// as Cotton and Maler do, until the repair comes back to where it started.
#pragma once

#include "libtranslate/axioms/axioms.h"

namespace lp2x::core {

class CycleFinder {
 public:
  /// The literals of the differences must be those of the solver.
  CycleFinder(std::vector<Difference> differences, uint32_t atomCount);

  // Each of the next two returns a negative cycle, or else nothing.
  /// Enables the differences of a literal for good.
  std::vector<uint32_t> fix(Lit lit);
  /// Enables those of the literals that would falsify the clause, for this call only.
  std::vector<uint32_t> findUnder(Span<Lit> clause);

 private:
  std::vector<uint32_t> enable(Lit lit);
  std::vector<uint32_t> repair(uint32_t added);
  void takeBack();

  const std::vector<Difference> differences_;
  FlatLists<uint32_t> byLit_;
  std::vector<std::vector<uint32_t>> leaving_;  ///< by node, the enabled differences
  std::vector<Weight> potential_;
  std::vector<uint32_t> parents_;  ///< by node, the difference that has lowered it last
  // These say what a call has changed.
  std::vector<uint32_t> enabled_;
  std::vector<std::pair<uint32_t, Weight>> lowered_;
};

}  // namespace lp2x::core
