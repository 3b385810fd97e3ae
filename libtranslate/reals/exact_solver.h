#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/reals/simplex.h"

namespace lp2x::core {

/// The linear program that is left of a formula with reals once its Boolean variables have values.
class ExactSolver {
 public:
  struct Solution {
    Verdict verdict = Verdict::Unknown;
    /// A clause that the model violates, and that every solution has; or after a minimization, every better one.
    std::optional<std::vector<Lit>> refutation{};
    /// After a minimization, what the objective has been brought down to. It has a delta if that is only approached,
    /// and is unset if there is no end to it.
    std::optional<DeltaRational> least{};
  };

  /// It follows the inequalities as they grow.
  ExactSolver(const Reals& reals, const std::function<bool()>& shouldStop);

  /// Gives the model exact values. Its integers, from any source, are the first that are tried. Where there are whole
  /// variables, a minimum may not be the least, and the verdict may be Unknown.
  Solution complete(Model& model, bool minimizes);

 private:
  Verdict imposeInequalities(const Model& model);
  Verdict tryIntegersOf(const Model& model);
  /// Whether it has looked everywhere.
  bool branch();
  /// For the current bounds. If it is Satisfiable, the cost is that of the values.
  Verdict relax(DeltaRational& cost);
  void keep(const DeltaRational& cost);

  const Reals& reals_;
  Simplex simplex_;
  std::vector<Simplex::Bound> bounds_;  ///< by inequality
  std::optional<RealFactor> cost_;

  // Of one call.
  bool minimizes_ = false;
  uint64_t nodesLeft_ = 0;
  std::vector<uint32_t> reasons_;
  std::optional<std::pair<DeltaRational, RealValues>> best_;
};

/// A whole variable that has no whole value.
std::optional<uint32_t> fractionalVariable(const Reals& reals, const Simplex& simplex);

}  // namespace lp2x::core
