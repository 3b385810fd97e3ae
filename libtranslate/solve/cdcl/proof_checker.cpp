#include "libtranslate/solve/cdcl/proof_checker.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {

void ProofChecker::checkLearnt(Span<Lit> clause) {
  const bool learntClauseFollows = clauses_.implies(clause);
  LP2X_ASSERT(learntClauseFollows);
  clauses_.add(clause);
}

void ProofChecker::checkCore(std::vector<Lit> assumptions) {
  for (Lit& lit : assumptions) lit = ~lit;
  const bool coreIsRefuted = clauses_.implies(assumptions);
  LP2X_ASSERT(coreIsRefuted);
}

void ProofChecker::checkReason(Reason reason, Lit forced) {
  if (!reason.isOfPropagator()) return;
  const Propagator& owner = propagators_.ownerOf(reason);
  std::vector<Lit> clause;
  owner.explain(reason.index, clause);
  const bool causesCameFirst = std::all_of(clause.begin(), clause.end(), [&](Lit cause) { return isChecked_[~cause]; });
  LP2X_ASSERT(causesCameFirst);
  clause.push_back(forced);
  sortUnique(clause);
  LP2X_ASSERT(owner.entails(reason.index, clause));
  clauses_.add(clause);
}

void ProofChecker::checkPropagation(const std::optional<Conflict>& conflict) {
  isChecked_.resize(2 * size_t{trail_.atomCount()});
  while (checked_.size() < trail_.size()) {
    const Lit lit = trail_[checkedCount(checked_.size())];
    checkReason(trail_.reasonOf(lit), lit);
    checked_.push_back(lit);
    isChecked_[lit] = true;
  }
  if (!conflict) return;
  checkReason(conflict->reason, conflict->falsified);
  if (trail_.level() == 0) checkLearnt({});
}

void ProofChecker::backtrack() {
  for (; checked_.size() > trail_.size(); checked_.pop_back()) isChecked_[checked_.back()] = false;
}

}  // namespace lp2x::core
