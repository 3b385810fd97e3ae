#pragma once

#include "libtranslate/solve/search/engine.h"
#include "libtranslate/solve/stability/head_cycle_check.h"

namespace lp2x::core {

/// Adds head cycles to an engine that knows nothing of them: each of its models that has an unfounded set is refuted,
/// and it is asked again.
class RefiningEngine : public Engine {
 public:
  RefiningEngine(Formula& formula, std::vector<std::unique_ptr<HeadCycleCheck>> tests, std::unique_ptr<Engine> engine,
                 std::function<bool()> shouldStop)
      : formula_(formula), tests_(std::move(tests)), engine_(std::move(engine)), shouldStop_(std::move(shouldStop)) {}

  Verdict solve(Model& model, Span<Lit> assumptions) override;
  bool minimize(Incumbent& incumbent) override;

 private:
  bool accepts(const Model& model);
  bool refute(const Model& model);

  Formula& formula_;
  const std::vector<std::unique_ptr<HeadCycleCheck>> tests_;
  const std::unique_ptr<Engine> engine_;
  const std::function<bool()> shouldStop_;
};

}  // namespace lp2x::core
