// This propagator handles inequalities over reals, as the theory solver of DPLL(T) does. A Simplex has the bounds of
// the enabled inequalities, and is checked at each fixpoint. If a variable that must be integral has a fractional
// value, the search branches on a new literal.
#pragma once

#include "libtranslate/reals/exact_solver.h"
#include "libtranslate/solve/cdcl/propagator.h"

namespace lp2x::core {

class SimplexPropagator : public Propagator {
 public:
  /// `addVariable` gives the search a new Boolean variable.
  SimplexPropagator(Propagators& all, const Reals& reals, std::function<Lit()> addVariable,
                    std::function<bool()> shouldStop);

  /// Adds an inequality at level 0.
  void add(const RealInequality& inequality);
  /// Returns the values of the reals when the search has found a model.
  RealValues values() const { return simplex_.values(); }
  /// Once a check has been stopped, the propagator makes no more until `resume` is called at level 0.
  bool isStopped() const { return isStopped_; }
  void resume() { isStopped_ = false; }

  // A reason is 0 for the conflict, or else 1 + the number of the constraint that has falsified a condition.
  Reason propagate(Lit lit) override;
  void undo(Lit lit) override;
  std::optional<Conflict> propagateTogether() override;
  std::optional<Lit> branch() override;
  void explain(uint32_t reason, std::vector<Lit>& causes) const override;
  bool entails(uint32_t reason, Span<Lit> clause) const override;

 private:
  struct Constraint {
    Lit condition;
    Simplex::Bound bound;
    uint32_t nextOfCondition;
    std::vector<RealFactor> terms;  ///< the sum that the bound's variable stands for
  };

  void store(Lit condition, Simplex::Bound bound, std::vector<RealFactor> terms);
  bool enable(uint32_t constraint);

  const Reals& reals_;
  const std::function<Lit()> addVariable_;
  Simplex simplex_;
  std::vector<Constraint> constraints_;
  Table<Lit, uint32_t> firstOfCondition_;
  std::vector<std::array<std::vector<uint32_t>, 2>> openOn_;  ///< by variable, the lower and the upper bounds
  std::vector<uint32_t> pending_;                             ///< enabled at level 0, and not imposed yet
  std::vector<size_t> imposedBefore_;  ///< for each literal that it has heard of, the number of bounds before it
  uint64_t spent_ = 0;
  bool isStopped_ = false;
};

}  // namespace lp2x::core
