// ConfirmingEngine wraps the engine for a formula in which the ranges of some integers are guessed. It looks for models
// within the guesses. Where there is none, it confirms that there is none beyond them either, and refuses the program
// if it cannot.
#pragma once

#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

class ConfirmingEngine : public Engine {
 public:
  ConfirmingEngine(const Formula& formula, std::unique_ptr<Engine> engine)
      : formula_(formula), engine_(std::move(engine)) {}

  Verdict solve(Model& model, Span<Lit> assumptions) override;
  bool minimize(Incumbent& incumbent) override { return minimizeByLimits(incumbent); }
  std::optional<HookSite> openToHook() override { return engine_->openToHook(); }

  bool isStopped() const override { return engine_->isStopped(); }
  std::vector<Lit> coreOf(Span<Lit> assumptions) const override { return engine_->coreOf(assumptions); }
  bool takeHint(Span<Lit> lits) override { return engine_->takeHint(lits); }
  void startQuestion() override { engine_->startQuestion(); }
  std::optional<SearchStatistics> statistics() const override { return engine_->statistics(); }

 private:
  const Formula& formula_;
  const std::unique_ptr<Engine> engine_;
};

}  // namespace lp2x::core
