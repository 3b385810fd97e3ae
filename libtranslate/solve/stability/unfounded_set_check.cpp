// The first variables are the atoms of the loops, as the model has them. The next say which members stay in a smaller
// model of the reduct. The true members that do not stay are an unfounded set.
#include "libtranslate/solve/stability/unfounded_set_check.h"

namespace lp2x::core {

UnfoundedSetCheck::UnfoundedSetCheck(Loops loops, std::optional<Atom> excluded, const std::function<bool()>& shouldStop)
    : loopFormulas_(std::move(loops)), loops_(loopFormulas_.loops()), question_(smallerModels_, shouldStop) {
  Formula& formula = smallerModels_;
  for (const Atom atom : loops_.atoms()) {
    const Lit image = loops_.imageOf(pos(atom));
    reduct_.holds.add(image.constant() ? image : formula.addVariable());
  }
  for (const Atom member : loops_.members()) {
    reduct_.stays.add(member == excluded ? reduct_.holds[member] : formula.addVariable());
  }
  std::vector<Lit> someGoes;
  for (const Atom member : loops_.members()) {
    someGoes.push_back(formula.addVariable());
    formula.addClause({~someGoes.back(), reduct_.holds[member]});
    formula.addClause({~someGoes.back(), ~reduct_.stays[member]});
    formula.addClause({~reduct_.stays[member], reduct_.holds[member]});
  }
  formula.addClause(someGoes);
  reduct_.addTo(formula, loops_);
  for (const Atom member : loops_.members()) question_.solver.prefer(~reduct_.stays[member]);
}

Verdict UnfoundedSetCheck::test(const Model& model) {
  local_ = loops_.restrict(model);
  std::vector<Lit> assumptions;
  for (const Atom atom : loops_.atoms()) {
    const Lit holds = reduct_.holds[atom];
    if (!holds.constant()) assumptions.push_back(holds.flippedIf(!local_.holds(pos(atom))));
  }
  const Verdict verdict = question_.ask(std::move(assumptions));
  unfounded_.clear();
  if (verdict != Verdict::Satisfiable) return verdict;
  for (const Atom member : loops_.members()) {
    if (local_.holds(pos(member)) && !question_.solver.model().holds(reduct_.stays[member]))
      unfounded_.push_back(member);
  }
  return verdict;
}

void UnfoundedSetCheck::suggest(std::vector<Lit>& lits) const {
  for (const Atom member : loops_.members()) {
    const bool remains = local_.holds(pos(member)) && !std::binary_search(unfounded_.begin(), unfounded_.end(), member);
    const Lit suggested = loops_.imageOf(pos(member)).flippedIf(!remains);
    if (suggested != kTrue) lits.push_back(suggested);
  }
}

}  // namespace lp2x::core
