// RefiningEngine adds to an engine what that knows nothing of, or cannot be trusted with. Each model that has an
// unfounded set among head cycles, or no exact values for the reals, is refuted, and the engine is asked again.
#pragma once

#include "libtranslate/reals/exact_solver.h"
#include "libtranslate/solve/search/engine.h"
#include "libtranslate/solve/stability/head_cycle_check.h"

namespace lp2x::core {

class RefiningEngine : public Engine {
 public:
  RefiningEngine(GrowingFormula formula, std::vector<std::unique_ptr<HeadCycleCheck>> tests,
                 std::unique_ptr<Engine> engine, std::function<bool()> shouldStop)
      : formula_(formula), tests_(std::move(tests)), engine_(std::move(engine)), shouldStop_(std::move(shouldStop)) {
    if (formula->observed.hasReals()) exact_.emplace(formula->observed.reals, shouldStop_);
  }

  Verdict solve(Model& model, Span<Lit> assumptions) override;
  Verdict solveForLeastReals(Model& model, Span<Lit> assumptions) override;
  bool minimize(Incumbent& incumbent) override;
  bool takeHint(Span<Lit> lits) override { return engine_->takeHint(lits); }
  bool isStopped() const override { return shouldStop_(); }

 private:
  Verdict refine(Model& model, const std::function<Verdict()>& solve);
  bool accepts(Model& model);
  bool refute(Model& model);
  bool refuteByReals(Model& model);

  const GrowingFormula formula_;
  const std::vector<std::unique_ptr<HeadCycleCheck>> tests_;
  const std::unique_ptr<Engine> engine_;
  const std::function<bool()> shouldStop_;
  std::optional<ExactSolver> exact_;
  int nearMisses_ = 0;  ///< the number of near misses in a row
};

}  // namespace lp2x::core
