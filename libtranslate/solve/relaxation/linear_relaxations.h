// LinearRelaxations gives the built-in solver the relaxations of a formula that is small enough. They are made from the
// constraints as they are at first, because the ladders that the sums get next would weaken them.
#pragma once

#include "libtranslate/solve/relaxation/surrogate.h"

namespace lp2x::core {

bool suitsRelaxations(const Formula& formula);

/// Splits the small at-most-one groups into pairs, which can then grow into the maximal cliques.
void splitGroups(Formula& formula);

class LinearRelaxations {
 public:
  /// Unless `areWanted`, there are none, as for a large formula.
  explicit LinearRelaxations(const Formula& formula, bool areWanted = true);

  /// Makes the linear constraints that the formula gains from here on count too, such as the optima of earlier
  /// objectives.
  void followLinears() { givenLinears_ = formula_.extent().linears; }

  /// Works a little on the relaxation without an objective. Returns true if that shows that the formula has no model,
  /// which can be plain to counting and out of reach for clauses.
  bool findContradiction(uint64_t visits);

  std::optional<Surrogate> forObjective(const Objective& objective) const;

 private:
  const Formula& formula_;
  std::optional<Formula> plain_;
  uint32_t givenLinears_ = 0;
  std::optional<Surrogate> contradiction_;
  bool hasSoughtContradiction_ = false;
};

}  // namespace lp2x::core
