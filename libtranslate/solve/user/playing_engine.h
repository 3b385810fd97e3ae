// An outside solver cannot call a propagator during its search. So a PlayingEngine plays each of its models to the
// propagators: a small Cdcl of its own assumes the model's literals one by one. The clauses that the propagators add go
// into the formula, and the solver is asked again until they accept a model.
#pragma once

#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

class PlayingEngine : public Engine {
 public:
  PlayingEngine(GrowingFormula formula, std::unique_ptr<Engine> engine)
      : formula_(formula), engine_(std::move(engine)) {}

  std::optional<HookSite> openToHook() override;
  Verdict solve(Model& model, Span<Lit> assumptions) override;
  bool minimize(Incumbent& incumbent) override { return minimizeByLimits(incumbent); }

  bool isStopped() const override { return engine_->isStopped(); }
  bool turnExact() override { return engine_->turnExact(); }
  std::vector<Lit> coreOf(Span<Lit> assumptions) const override { return engine_->coreOf(assumptions); }
  void follow(Span<Heuristic> heuristics, const Table<Atom, Lit>& images) override {
    engine_->follow(heuristics, images);
  }
  bool takeHint(Span<Lit> lits) override { return engine_->takeHint(lits); }
  void startQuestion() override { engine_->startQuestion(); }
  std::optional<SearchStatistics> statistics() const override { return engine_->statistics(); }

 private:
  Verdict play(Model& model, Span<Lit> assumptions);

  const GrowingFormula formula_;
  const std::unique_ptr<Engine> engine_;
  Cdcl player_{0};
};

}  // namespace lp2x::core
