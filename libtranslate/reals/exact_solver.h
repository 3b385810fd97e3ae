// Once the Boolean variables of a formula with reals have values, a linear program is left. ExactSolver solves that in
// exact arithmetic, which confirms or refutes a model that a floating-point solver has found.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/reals/simplex.h"

namespace lp2x::core {

class ExactSolver {
 public:
  struct Solution {
    Verdict verdict = Verdict::Unknown;
    /// A clause that the model violates, and that every solution satisfies. After a minimization, only every better
    /// solution does.
    std::optional<std::vector<Lit>> refutation{};
    /// After a minimization, this is the least value of the objective. It has a delta if that value is only approached,
    /// and is unset if the objective is unbounded.
    std::optional<DeltaRational> least{};
  };

  /// The solver follows the inequalities of `reals` as they grow.
  ExactSolver(const Reals& reals, const std::function<bool()>& shouldStop);

  /// Gives the model exact values, and tries its own integers first. If some variables must be integral, a minimum may
  /// not be the least, and the verdict may be Unknown.
  Solution complete(Model& model, bool minimizes);

 private:
  Verdict imposeInequalities(const Model& model);
  Verdict tryIntegersOf(const Model& model);
  /// Branches on fractional variables, and returns whether it has looked everywhere.
  bool branch();
  /// Solves the relaxation under the current bounds. If that is Satisfiable, `cost` is the cost of its values.
  Verdict relax(DeltaRational& cost);
  void keep(const DeltaRational& cost);

  const Reals& reals_;
  Simplex simplex_;
  std::vector<Simplex::Bound> bounds_;  ///< by inequality
  std::optional<RealFactor> cost_;

  // The remaining members belong to one call of `complete`.
  bool minimizes_ = false;
  uint64_t nodesLeft_ = 0;
  std::vector<uint32_t> reasons_;
  std::optional<std::pair<DeltaRational, RealValues>> best_;
};

/// Returns a variable that must be integral and has a fractional value, if there is one.
std::optional<uint32_t> fractionalVariable(const Reals& reals, const Simplex& simplex);

}  // namespace lp2x::core
