// The part of Cdcl that shortens learnt clauses.
#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

/// Falsifies the literals one by one, until propagation shows that those so far are enough. The clause is
/// the one at this place, in another order.
std::vector<Lit> Cdcl::neededPartOf(uint32_t place, Span<Lit> clause) {
  std::vector<Lit> needed;
  Conflict last{{Reason::Clause, place}, clause[0]};
  for (const Lit lit : clause) {
    if (trail_.isFalse(lit)) continue;
    if (trail_.isTrue(lit)) {
      needed = analysis_.decisionsBehind(lit);
      for (Lit& decision : needed) decision = ~decision;
      needed.push_back(lit);
      last = {trail_.reasonOf(lit), lit};
      break;
    }
    needed.push_back(lit);
    trail_.openLevel();
    trail_.assign(~lit, {});
    if (const std::optional<Conflict> conflict = propagate()) {
      needed = analysis_.decisionsBehind(conflict->falsified, conflict->reason);
      for (Lit& decision : needed) decision = ~decision;
      last = *conflict;
      break;
    }
  }
  if (antecedents_ && needed.size() < clause.size()) antecedents_->tell(needed, last.reason, last.falsified);
  backtrack(0, false);
  return needed;
}

/// Shortens the best recent clauses (Luo et al.), with a small share of all work.
void Cdcl::vivify() {
  const uint64_t end = visits() + (visits() - visitsAtVivification_) / tuning().vivificationDivisor;
  std::vector<Lit> lits;
  for (const uint32_t clause : clauses_.promising()) {
    if (visits() >= end || !settle()) break;
    lits.assign(clauses_[clause].begin(), clauses_[clause].end());
    if (std::any_of(lits.begin(), lits.end(), [&](Lit lit) { return trail_.isTrue(lit); })) continue;
    std::sort(lits.begin(), lits.end(), [&](Lit a, Lit b) { return activity_.comesBefore(a.atom(), b.atom()); });
    const std::vector<Lit> needed = neededPartOf(clause, lits);
    if (needed.size() == lits.size()) continue;
    clauses_.retire(clause);
    addClause(needed, std::min(clauses_.glueOf(clause), checkedCount(needed.size())));
  }
  visitsAtVivification_ = visits();
}

}  // namespace lp2x::core
