// The native searcher loads a formula into lp2x's own Cdcl and its propagators, which take linear constraints, arcs,
// loops, integers and reals as they are.
#pragma once

#include "libtranslate/reals/scaled_differences.h"
#include "libtranslate/solve/propagators/acyclicity_propagator.h"
#include "libtranslate/solve/propagators/bounds_propagator.h"
#include "libtranslate/solve/propagators/domain_heuristic.h"
#include "libtranslate/solve/propagators/simplex_propagator.h"
#include "libtranslate/solve/propagators/unfounded_set_propagator.h"
#include "libtranslate/solve/propagators/weight_propagator.h"
#include "libtranslate/solve/sat/searcher.h"

namespace lp2x::core {

class NativeSearcher : public Searcher {
 public:
  /// The searcher follows the formula, the loops and the limits as they grow. The formula gains the literals that it
  /// makes for bounds.
  NativeSearcher(GrowingFormula formula, const LoopsOfSteps& loops, const std::vector<CostLimit>& limits, uint32_t seed,
                 std::function<bool()> shouldStop);

  /// Returns the search, once that has loaded all that the formula has now.
  SteerableCdcl& loaded();
  /// Switches the propagation of the arcs on or off. It is off at first.
  void propagateArcs(bool propagates);

  /// Follows the #heuristic directives. `images` has the literals of the program's atoms.
  void follow(Span<Heuristic> heuristics, const Table<Atom, Lit>& images) {
    loaded().backtrackToRoot();
    (heuristic_ ? *heuristic_ : heuristic_.emplace(cdcl_)).follow(heuristics, images);
  }
  HookSite hookSite() {
    loaded().backtrackToRoot();
    return {cdcl_, [this] { return addVariable(); }};
  }
  bool followsHeuristics() const { return heuristic_.has_value(); }
  bool steers(Atom variable) const { return heuristic_ && heuristic_->steers(variable); }
  /// True if the propagator of the integers has given up. From then on the searcher finds no model.
  bool hasGivenUp() const { return bounds_ && bounds_->hasGivenUp(); }

  Verdict solve(Span<Lit> assumptions, Budget budget) override;
  void readModel(Model& model) override;
  std::vector<Lit> coreOf(Span<Lit> /*assumptions*/) override { return cdcl_.core(); }
  bool forbidsCycles() const override { return propagatesArcs() || formula_.acyclic.arcs.empty(); }
  Budget spent() const override { return {cdcl_.visits(), cdcl_.conflicts()}; }
  void setPeer(ClausePeer* peer) override { cdcl_.setPeer(peer); }
  uint64_t decisions() const { return cdcl_.decisions(); }
  uint64_t unfoundedSets() const { return unfoundedSets_ ? unfoundedSets_->foundSets() : 0; }
  uint64_t restarts() const { return cdcl_.restarts(); }

 private:
  struct LoadedLimit {
    uint32_t sum;
    Weight total;  ///< the weight that the limit needs if the ladders must add up to 0
    Weight upperBound;
  };

  bool propagatesArcs() const { return arcs_ && !arcs_->isPaused(); }
  Lit addVariable();
  void loadIntegers();
  void loadLoops();
  void add(const RealInequality& inequality);
  uint32_t addSum(std::vector<WeightedLit> terms, std::optional<Lit> guard = std::nullopt);
  void demand(uint32_t sum, Weight needed);
  void addLinear(const Linear& linear);
  void addLimit(const CostLimit& limit);

  const GrowingFormula growing_;
  const Formula& formula_;
  const LoopsOfSteps& loops_;
  const std::vector<CostLimit>& limits_;
  const std::function<bool()> shouldStop_;
  SteerableCdcl steerable_;
  Cdcl& cdcl_ = steerable_;
  WeightPropagator sums_{cdcl_.propagators()};
  std::optional<AcyclicityPropagator> arcs_;
  std::optional<UnfoundedSetPropagator> unfoundedSets_;
  std::optional<BoundsPropagator> bounds_;
  const std::optional<ScaledDifferences> differences_;  ///< if this is set, the reals are the integers of `bounds_`
  std::optional<SimplexPropagator> reals_;
  std::optional<DomainHeuristic> heuristic_;
  Extent loaded_;
  size_t loadedLoops_ = 0;
  std::vector<LoadedLimit> loadedLimits_;
};

}  // namespace lp2x::core
