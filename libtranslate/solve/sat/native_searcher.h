#pragma once

#include "libtranslate/solve/propagators/acyclicity_propagator.h"
#include "libtranslate/solve/propagators/weight_propagator.h"
#include "libtranslate/solve/sat/searcher.h"

namespace lp2x::core {

/// Our own Cdcl, which takes linear constraints and arcs as they are.
class NativeSearcher : public Searcher {
 public:
  NativeSearcher(const Formula& formula, const std::vector<CostLimit>& limits, uint32_t seed,
                 std::function<bool()> shouldStop)
      : formula_(formula), limits_(limits), shouldStop_(std::move(shouldStop)), cdcl_(seed) {}

  /// With all that the formula has now.
  Cdcl& loaded();
  /// At first it leaves the arcs alone.
  void propagateArcs(bool propagates);

  Verdict solve(Span<Lit> assumptions, Budget budget) override {
    return loaded().solve(assumptions, budget, shouldStop_);
  }
  void readModel(Model& model) override { cdcl_.readModel(model); }
  std::vector<Lit> coreOf(Span<Lit> /*assumptions*/) override { return cdcl_.core(); }
  bool forbidsCycles() const override { return propagatesArcs() || formula_.acyclic.arcs.empty(); }
  Budget spent() const override { return {cdcl_.visits(), cdcl_.conflicts()}; }
  uint64_t decisions() const { return cdcl_.decisions(); }
  uint64_t restarts() const { return cdcl_.restarts(); }

 private:
  struct LoadedLimit {
    uint32_t sum;
    Weight total;  ///< a room of 0 needs this much
    Weight room;
  };

  bool propagatesArcs() const { return arcs_ && !arcs_->isPaused(); }
  uint32_t addSum(std::vector<WeightedLit> terms);
  void demand(uint32_t sum, Weight needed);
  void addLinear(const Linear& linear);
  void addLimit(const CostLimit& limit);

  const Formula& formula_;
  const std::vector<CostLimit>& limits_;
  const std::function<bool()> shouldStop_;
  Cdcl cdcl_;
  WeightPropagator sums_{cdcl_.propagators()};
  std::optional<AcyclicityPropagator> arcs_;
  Extent loaded_;
  std::vector<LoadedLimit> loadedLimits_;
};

}  // namespace lp2x::core
