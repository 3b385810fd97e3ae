#include "libtranslate/solve/stability/conjunctions.h"

namespace lp2x::core {

Lit Conjunctions::variableFor(std::vector<Lit>& lits, bool isExact, Formula& formula) {
  eraseIf(lits, [](Lit lit) { return lit == kTrue; });
  sortUnique(lits);
  if (lits.empty()) return kTrue;
  if (lits.size() == 1 || lits[0] == kFalse) return lits[0];
  if (std::adjacent_find(lits.begin(), lits.end(), [](Lit a, Lit b) { return a == ~b; }) != lits.end()) return kFalse;
  const auto [id, isNew] = known_.intern(lits);
  if (isNew) {
    variables_.push_back({formula.addVariable(), false});
    for (const Lit lit : lits) formula.addClause({~variables_[id].lit, lit});
  }
  Variable& variable = variables_[id];
  if (isExact && !std::exchange(variable.isExact, true)) {
    for (Lit& lit : lits) lit = ~lit;
    lits.push_back(variable.lit);
    formula.addClause(lits);
  }
  return variable.lit;
}

}  // namespace lp2x::core
