#include "libtranslate/solve/user/playing_engine.h"

namespace lp2x::core {

std::optional<HookSite> PlayingEngine::openToHook() {
  player_.resize(formula_->atomCount);
  const auto addVariable = [this] {
    const Lit lit = formula_.addVariable();
    player_.resize(formula_->atomCount);
    return lit;
  };
  return HookSite{player_, addVariable,
                  [this](Span<Lit> clause) { formula_.addClause(Inference::Propagator, clause); }};
}

/// The player has only clauses that the formula has too. So it refutes a model only by a clause that is new.
Verdict PlayingEngine::play(Model& model, Span<Lit> assumptions) {
  player_.resize(formula_->atomCount);
  std::vector<Lit> lits(assumptions.begin(), assumptions.end());
  for (const Atom variable : IdRange<Atom>(1, std::min(model.size(), formula_->atomCount))) {
    const Lit lit = pos(variable).flippedIf(!model.holds(pos(variable)));
    if (!assumptions.contains(lit)) lits.push_back(lit);
  }
  const Verdict verdict = player_.solve(lits, {}, [&] { return isStopped(); });
  if (verdict != Verdict::Satisfiable) return verdict;
  const IdRange<Atom> added(model.size(), formula_->atomCount);
  model.resize(formula_->atomCount);
  for (const Atom variable : added) model.set(pos(variable).flippedIf(player_.trail().isFalse(pos(variable))));
  return verdict;
}

Verdict PlayingEngine::solve(Model& model, Span<Lit> assumptions) {
  for (Model candidate;;) {
    if (const Verdict verdict = engine_->solve(candidate, assumptions); verdict != Verdict::Satisfiable) return verdict;
    const Verdict verdict = play(candidate, assumptions);
    if (verdict == Verdict::Satisfiable) model = candidate;
    if (verdict != Verdict::Unsatisfiable) return verdict;
  }
}

}  // namespace lp2x::core
