#pragma once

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
  bool forbidsCycles() const override { return cdcl_.forbidsCycles() || formula_.acyclic.arcs.empty(); }
  Budget spent() const override { return {cdcl_.visits(), cdcl_.conflicts()}; }
  uint64_t restarts() const { return cdcl_.restarts(); }

 private:
  struct LoadedLimit {
    uint32_t sum;
    Weight total;  ///< a room of 0 needs this much
    Weight room;
  };

  void addLinear(const Linear& linear);
  void addLimit(const CostLimit& limit);

  const Formula& formula_;
  const std::vector<CostLimit>& limits_;
  const std::function<bool()> shouldStop_;
  Cdcl cdcl_;
  Extent loaded_;
  std::vector<LoadedLimit> loadedLimits_;
};

}  // namespace lp2x::core
