// Unit propagation. If all literals of a clause but one are false, that one holds in every model, so fixing it keeps
// the models and their number.
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {

void findUnits(const Formula& formula, Equivalences& found) {
  const FlatLists<Lit>& clauses = formula.clauses;
  std::vector<Lit> pending;
  const auto assign = [&](Lit lit) {
    if (!found.find(lit).constant()) pending.push_back(lit);
    found.assign(lit);
  };
  for (const Span<Lit> clause : clauses) {
    if (clause.size() <= 1) assign(clause.empty() ? kFalse : clause[0]);
  }
  if (pending.empty()) return;

  const FlatLists<uint32_t> occurrences = formula.clausesByLit();
  std::vector<uint32_t> falsified(clauses.size());
  while (!pending.empty() && !found.contradictory()) {
    const Lit lit = pending.back();
    pending.pop_back();
    for (const uint32_t position : occurrences[~lit]) {
      const Span<Lit> clause = clauses[position];
      if (++falsified[position] + 1 != clause.size()) continue;
      const Lit* last =
          std::find_if(clause.begin(), clause.end(), [&](Lit other) { return found.find(other) != kFalse; });
      assign(last == clause.end() ? kFalse : *last);
    }
  }
}

}  // namespace lp2x::core
