// The part of Cdcl that keeps assumptions from call to call, and finds their cores.
#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

void Cdcl::keepSharedAssumptions(Span<Lit> assumptions) {
  const auto shared = std::mismatch(assumptions.begin(), assumptions.end(), assumptions_.begin(), assumptions_.end());
  backtrack(static_cast<uint32_t>(shared.first - assumptions.begin()));
  assumptions_.assign(assumptions.begin(), assumptions.end());
  core_.clear();
}

/// Returns an assumption that is false, and then the decisions that have falsified it.
std::vector<Lit> Cdcl::coreWith(Lit failed) {
  std::vector<Lit> core = analysis_.decisionsBehind(~failed);
  core.insert(core.begin(), failed);
  if (proof_) proof_->checkCore(core);
  if (antecedents_ && trail_.levelOf(failed) > 0 && trail_.reasonOf(failed)) {
    std::vector<Lit> clause;
    for (const Lit lit : core) clause.push_back(~lit);
    antecedents_->tell(clause, trail_.reasonOf(failed), ~failed);
    tracer_->learnt(clause);
  }
  return core;
}

/// False, with the core, if the next assumption is false.
bool Cdcl::assumeNext() {
  const Lit lit = assumptions_[trail_.level()];
  if (trail_.isFalse(lit)) {
    core_ = coreWith(lit);
    return false;
  }
  trail_.openLevel();
  if (trail_.isOpen(lit)) trail_.assign(lit, {});
  return true;
}

FlatLists<Lit> Cdcl::obviousCores(Span<Lit> assumptions) {
  const uint64_t end = visits() + tuning().obviousCoreEffort * trail_.atomCount();
  keepSharedAssumptions({});
  FlatLists<Lit> cores;
  if (!settle()) return cores;
  for (const Lit lit : assumptions) {
    if (visits() > end) break;
    if (trail_.isFalse(lit)) {
      cores.add(coreWith(lit));
    } else if (trail_.isOpen(lit)) {
      trail_.openLevel();
      trail_.assign(lit, {});
      if (propagate()) backtrack(trail_.level() - 1, false);
    }
  }
  backtrack(0, false);
  return cores;
}

bool Cdcl::admits(Span<Lit> assumptions) {
  keepSharedAssumptions(assumptions);
  while (!isInconsistent_) {
    if (const std::optional<Conflict> conflict = propagate()) {
      learnFrom(*conflict);
    } else if (trail_.level() == assumptions_.size()) {
      return true;
    } else if (!assumeNext()) {
      break;
    }
  }
  return false;
}

void Cdcl::extend(std::vector<Lit>& assumptions, const Model& model, bool isOwn, Span<Atom> candidates,
                  const Table<Atom, bool>& isCandidate) {
  if (isOwn && trail_.size() == trail_.atomCount() && assumptions == assumptions_) {
    // The decisions that found the model serve as they are, up to the first one on another variable.
    while (assumptions_.size() < trail_.level()) {
      const Lit decision = trail_[trail_.endOf(checkedCount(assumptions_.size()))];
      if (index(decision.atom()) >= isCandidate.size() || !isCandidate[decision.atom()]) break;
      assumptions_.push_back(decision);
    }
    assumptions = assumptions_;
    if (assumptions_.size() == trail_.level()) return;
  }
  const bool isModel = admits(assumptions);
  LP2X_ASSERT(isModel);
  for (const Atom atom : candidates) {
    if (!trail_.isOpen(pos(atom))) continue;
    assumptions_.push_back(pos(atom).flippedIf(!model.holds(pos(atom))));
    const bool holds = assumeNext() && !propagate();
    LP2X_ASSERT(holds);
  }
  assumptions = assumptions_;
}

}  // namespace lp2x::core
