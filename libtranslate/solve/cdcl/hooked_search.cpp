// The part of Cdcl that consults a SearchHook, and takes the clauses that it adds in the middle of a search.
#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

void Cdcl::setHook(SearchHook* hook) {
  hook_ = hook;
  hookedLevel_ = 0;
}

/// Returns false, with the two literals to watch in front, if the clause is in conflict or needs a backjump.
bool Cdcl::attachInPlace(std::vector<Lit>& lits, bool isLocked) {
  const auto isFixed = [&](Lit lit) { return trail_.isTrue(lit) && trail_.levelOf(lit) == 0; };
  if (std::any_of(lits.begin(), lits.end(), isFixed)) return true;
  eraseIf(lits, [&](Lit lit) { return isFixed(~lit); });
  const auto rank = [&](Lit lit) { return trail_.isFalse(lit) ? trail_.levelOf(lit) : kNone; };
  std::stable_sort(lits.begin(), lits.end(), [&](Lit a, Lit b) { return rank(a) > rank(b); });
  if (lits.empty() || trail_.isFalse(lits[0])) return false;
  if (lits.size() == 1) {
    if (trail_.level() == 0) trail_.assign(lits[0], {});
    return trail_.level() == 0;
  }
  const bool isUnit = trail_.isOpen(lits[0]) && trail_.isFalse(lits[1]);
  if (isUnit && trail_.levelOf(lits[1]) < trail_.level()) return false;
  // A first literal that became true later than the second became false loses an implication on backtracking. That
  // is sound, since the clause still raises a conflict when that literal is falsified.
  const Reason reason = clauses_.add(lits, isLocked ? Clauses::kGiven : checkedCount(lits.size() - 1));
  if (isUnit) trail_.assign(lits[0], reason);
  return true;
}

bool Cdcl::addDuringSearch(std::vector<Lit> lits, bool isLocked) {
  if (proof_) proof_->noteGiven(lits);
  if (!mustBackjump_ && attachInPlace(lits, isLocked)) return true;
  // A unit that already holds can wait for its backjump until the hook is done.
  mustBackjump_ = mustBackjump_ || lits.size() != 1 || !trail_.isTrue(lits[0]);
  deferred_.emplace_back(std::move(lits), isLocked);
  return !mustBackjump_;
}

bool Cdcl::propagateDuringSearch() {
  if (!mustBackjump_) mustBackjump_ = (deferredConflict_ = propagate()).has_value();
  return !mustBackjump_;
}

void Cdcl::attachDeferred(std::vector<Lit> lits, bool isLocked) {
  while (!isInconsistent_ && !attachInPlace(lits, isLocked)) {
    isInconsistent_ = lits.empty();
    backtrack(lits.size() < 2 ? 0 : trail_.levelOf(lits[1]));
    // Only two literals that were falsified on one level leave a conflict to analyse.
    if (lits.size() < 2 || !trail_.isFalse(lits[0])) continue;
    return learnFrom({clauses_.add(lits, isLocked ? Clauses::kGiven : checkedCount(lits.size() - 1)), lits[0]});
  }
}

/// Returns whether the hook has changed the search. `hadConflict` is set if that has made it jump back.
bool Cdcl::consultHook(void (SearchHook::*event)(), bool& hadConflict) {
  const Progress before = progress();
  hookedLevel_ = trail_.level();
  (hook_->*event)();
  if (!hasChangedSince(before)) return false;
  hadConflict = mustBackjump_ || !deferred_.empty();
  mustBackjump_ = false;
  if (const std::optional<Conflict> conflict = std::exchange(deferredConflict_, std::nullopt)) learnFrom(*conflict);
  for (auto& [lits, isLocked] : std::exchange(deferred_, {})) attachDeferred(std::move(lits), isLocked);
  return true;
}

}  // namespace lp2x::core
