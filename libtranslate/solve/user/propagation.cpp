#include "libtranslate/solve/user/propagation.h"

namespace lp2x::core {

Propagation::Propagation(UserPropagators& propagators, HookSite site, const Table<Atom, Lit>& images, Lit guard)
    : propagators_(propagators),
      site_(std::move(site)),
      guard_(guard),
      view_(site_.cdcl, true),
      heard_(propagators.members.size()) {
  LP2X_ASSERT(site_.cdcl.trail().level() == 0 && propagators.atomCount <= images.size());
  for (const Atom atom : upTo<Atom>(propagators.atomCount)) view_.add(images[atom]);
  site_.cdcl.setHook(this);
}

std::vector<SolverLiteral> Propagation::takeChanges(Heard& heard) {
  std::vector<SolverLiteral> changes;
  for (const std::vector<SolverLiteral>& trail = view_.trail(); heard.trail < trail.size(); ++heard.trail) {
    const Lit lit = view_.ownLitOf(trail[heard.trail]);
    if (!current_->watches.contains(lit) || current_->heardAtRoot.contains(lit)) continue;
    changes.push_back(trail[heard.trail]);
    if (view_.decisionLevel() > 0) continue;
    current_->heardAtRoot.set(lit, true);
    if (index(lit.atom()) < propagators_.atomCount) propagators_.lastingClauses.add({lit});
  }
  return changes;
}

void Propagation::noteForUndo(Heard& heard, Span<SolverLiteral> changes) const {
  const uint32_t level = view_.decisionLevel();
  if (level == 0) return;
  auto& levels = heard.changesByLevel;
  if (levels.empty() || levels.back().first != level) levels.push_back({level, {}});
  levels.back().second.insert(levels.back().second.end(), changes.begin(), changes.end());
}

void Propagation::atFixpoint() {
  const Cdcl::Progress before = site_.cdcl.progress();
  for (const uint32_t i : upTo(heard_.size())) {
    current_ = &propagators_.members[i];
    Heard& heard = heard_[i];
    if (const std::vector<SolverLiteral> changes = takeChanges(heard); !changes.empty()) {
      noteForUndo(heard, changes);
      current_->callbacks->propagate(*this, changes);
      if (site_.cdcl.hasChangedSince(before)) return;
    }
    if (current_->checkMode < CheckMode::Fixpoint || heard.checkedTrail == heard.trail) continue;
    heard.checkedTrail = heard.trail;
    if (current_->undoMode == UndoMode::Always) noteForUndo(heard, {});
    current_->callbacks->check(*this);
    if (site_.cdcl.hasChangedSince(before)) return;
  }
}

void Propagation::atTotal() {
  const Cdcl::Progress before = site_.cdcl.progress();
  for (const uint32_t i : upTo(heard_.size())) {
    current_ = &propagators_.members[i];
    if (current_->checkMode != CheckMode::Total && current_->checkMode != CheckMode::Both) continue;
    if (current_->undoMode == UndoMode::Always) noteForUndo(heard_[i], {});
    current_->callbacks->check(*this);
    if (site_.cdcl.hasChangedSince(before)) return;
  }
}

Lit Propagation::decide(Lit fallback) {
  for (const UserPropagator& member : propagators_.members) {
    const SolverLiteral chosen = member.callbacks->decide(view_, view_.literalWithImage(fallback));
    if (chosen != 0) return view_.value(chosen) ? fallback : view_.imageOf(chosen);
  }
  return fallback;
}

void Propagation::undoLevel(uint32_t level) {
  view_.undoLevel(level, [&] {
    for (const uint32_t i : upTo(heard_.size())) {
      Heard& heard = heard_[i];
      heard.trail = std::min(heard.trail, view_.trailBegin(level));
      heard.checkedTrail = 0;
      if (heard.changesByLevel.empty() || heard.changesByLevel.back().first != level) continue;
      propagators_.members[i].callbacks->undo(view_, heard.changesByLevel.back().second);
      heard.changesByLevel.pop_back();
    }
  });
}

bool Propagation::addClause(const std::vector<SolverLiteral>& clause, bool isTagged, bool isLocked) {
  std::vector<Lit> own;
  std::vector<Lit> lits;
  for (const SolverLiteral literal : clause) {
    own.push_back(view_.ownLitOf(literal));
    lits.push_back(view_.imageOf(literal));
    isTagged = isTagged || index(own.back().atom()) >= propagators_.atomCount;
  }
  lits.push_back(isTagged ? ~guard_ : kFalse);
  const Lit* const end = normalizeClause(lits.data(), lits.data() + lits.size());
  if (end == nullptr) return !view_.hasConflict();
  lits.resize(end - lits.data());
  if (isLocked && !isTagged) propagators_.lastingClauses.add(own);
  if (site_.onClause) site_.onClause(lits);
  // A clause that another solver has got must hold in every model that this search accepts.
  return site_.cdcl.addDuringSearch(std::move(lits), isLocked || site_.onClause);
}

SolverLiteral Propagation::addLiteral() { return view_.literalWithImage(addedLits_.emplace_back(site_.addVariable())); }

}  // namespace lp2x::core
