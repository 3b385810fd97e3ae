#include "libtranslate/solve/stability/refining_engine.h"

namespace lp2x::core {

Verdict RefiningEngine::solve(Model& model, Span<Lit> assumptions) {
  while (!shouldStop_()) {
    const Verdict verdict = engine_->solve(model, assumptions);
    if (verdict != Verdict::Satisfiable || !refute(model)) return verdict;
  }
  return Verdict::Unknown;
}

/// The engine works on a relaxation, so its lower bounds hold.
bool RefiningEngine::minimize(Incumbent& incumbent) {
  if (const Verdict first = findFirstModel(incumbent); first != Verdict::Satisfiable) {
    return first == Verdict::Unsatisfiable;
  }
  std::optional<Model> unstable;
  incumbent.admitOnly([&](const Model& model) {
    if (!accepts(model)) unstable = model;
    return !unstable;
  });
  while (!incumbent.meetsBound() && !incumbent.stopped() && !shouldStop_()) {
    const bool proven = engine_->minimize(incumbent);
    if (!unstable) return proven;
    // The formula must not grow while a solver is at work on it.
    refute(*std::exchange(unstable, std::nullopt));
    incumbent.resume();
  }
  return false;
}

bool RefiningEngine::accepts(const Model& model) {
  return std::all_of(tests_.begin(), tests_.end(), [&](const auto& test) { return test->accepts(model); });
}

bool RefiningEngine::refute(const Model& model) {
  bool refuted = false;
  for (const auto& test : tests_) refuted = test->refute(model, formula_) || refuted;
  return refuted;
}

}  // namespace lp2x::core
