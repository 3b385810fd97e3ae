#include "libtranslate/solve/stability/refining_engine.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

Verdict RefiningEngine::solve(Model& model, Span<Lit> assumptions) {
  return refine(model, [&] { return engine_->solve(model, assumptions); });
}

Verdict RefiningEngine::solveForLeastReals(Model& model, Span<Lit> assumptions) {
  return refine(model, [&] { return engine_->solveForLeastReals(model, assumptions); });
}

Verdict RefiningEngine::refine(Model& model, const std::function<Verdict()>& solve) {
  while (!shouldStop_()) {
    const Verdict verdict = solve();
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
  incumbent.admitOnly([&](Model& model) {
    if (!accepts(model)) unstable = model;
    return !unstable;
  });
  while (!incumbent.meetsBound() && !incumbent.stopped() && !shouldStop_()) {
    const bool proven = engine_->minimize(incumbent);
    if (!unstable) return proven;
    // The formula must not grow while a solver is at work on it.
    refute(*unstable);
    unstable.reset();
    incumbent.resume();
  }
  return false;
}

bool RefiningEngine::accepts(Model& model) {
  if (exact_ && exact_->complete(model, false).verdict != Verdict::Satisfiable) return false;
  return std::all_of(tests_.begin(), tests_.end(), [&](const auto& test) { return test->accepts(model); });
}

bool RefiningEngine::refuteByReals(Model& model) {
  if (!exact_) return false;
  const ExactSolver::Solution solution = exact_->complete(model, false);
  if (solution.verdict == Verdict::Unknown && !shouldStop_() && !engine_->turnExact())
    fail(Failure::Solver, "the solver's integers are too large to be read; use the built-in solver");
  nearMisses_ = solution.verdict == Verdict::Satisfiable ? 0 : nearMisses_ + 1;
  if (nearMisses_ >= tuning().milpFruitlessRuns) engine_->turnExact();
  if (solution.refutation) formula_.addClause(Inference::RealArithmetic, *solution.refutation);
  return solution.verdict != Verdict::Satisfiable;
}

bool RefiningEngine::refute(Model& model) {
  bool refuted = refuteByReals(model);
  for (const auto& test : tests_) refuted = test->refute(model, formula_) || refuted;
  return refuted;
}

}  // namespace lp2x::core
