#include "libtranslate/search/embedded_engine.h"

namespace lp2x::core {

Verdict EmbeddedEngine::solve(Model& model) {
  const Verdict verdict = solver_.solve();
  if (verdict == Verdict::Satisfiable) model = solver_.model();
  return verdict;
}

bool EmbeddedEngine::minimize(Incumbent& incumbent) {
  Formula& formula = solver_.formula();
  while (!incumbent.stopped()) {
    const Lit better = formula.addVariable();
    std::vector<WeightedLit> terms = incumbent.objective().terms;
    formula.addLinear(better, formula.addSum(terms), Relation::AtMost,
                      incumbent.cost() - 1 - incumbent.objective().constant);
    const Verdict verdict = solver_.solve({better});
    if (verdict != Verdict::Satisfiable) return verdict == Verdict::Unsatisfiable;
    incumbent.offer(solver_.model());
  }
  return false;
}

}  // namespace lp2x::core
