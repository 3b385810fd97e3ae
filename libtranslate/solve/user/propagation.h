// A Propagation runs the user's propagators inside one Cdcl, for one solve call. It gives them clingo's contract: the
// changes of each level come at a fixpoint on that level, and are undone together.
#pragma once

#include "libtranslate/solve/search/engine.h"
#include "libtranslate/solve/user/assignment_view.h"

namespace lp2x::core {

class Propagation final : SearchHook, lp2x::PropagateControl {
 public:
  /// `images` has the literals of the program's atoms. Every search must assume `guard`, which is a fresh variable,
  /// since the clauses that last only for this call are under it.
  Propagation(UserPropagators& propagators, HookSite site, const Table<Atom, Lit>& images, Lit guard);
  Propagation(const Propagation&) = delete;
  Propagation& operator=(const Propagation&) = delete;
  ~Propagation() { site_.cdcl.setHook(nullptr); }

  /// False once the propagators have been initialized again, or copied with their program.
  bool isFor(const UserPropagators& propagators) const {
    return &propagators == &propagators_ && propagators.initCount == initCount_;
  }
  Lit guard() const { return guard_; }
  /// Returns the variables that the propagators have added during the search.
  const std::vector<Lit>& addedLits() const { return addedLits_; }
  /// Takes back all decisions, so that the propagators are left as they were on level 0.
  void rest() { site_.cdcl.backtrackToRoot(); }

 private:
  /// What one propagator has heard of the current assignment.
  struct Heard {
    uint32_t trail = 0;
    uint32_t checkedTrail = 0;
    std::vector<std::pair<uint32_t, std::vector<SolverLiteral>>> changesByLevel;
  };

  void atFixpoint() override;
  void atTotal() override;
  Lit decide(Lit fallback) override;
  void undoLevel(uint32_t level) override;

  const lp2x::Assignment& assignment() const override { return view_; }
  bool addClause(const std::vector<SolverLiteral>& clause, bool isTagged, bool isLocked) override;
  SolverLiteral addLiteral() override;
  void addWatch(SolverLiteral literal) override { current_->watches.set(view_.ownLitOf(literal), true); }
  void removeWatch(SolverLiteral literal) override { current_->watches.set(view_.ownLitOf(literal), false); }
  bool hasWatch(SolverLiteral literal) const override { return current_->watches.contains(view_.ownLitOf(literal)); }
  bool propagate() override { return site_.cdcl.propagateDuringSearch(); }

  std::vector<SolverLiteral> takeChanges(Heard& heard);
  void noteForUndo(Heard& heard, Span<SolverLiteral> changes) const;

  UserPropagators& propagators_;
  const uint64_t initCount_ = propagators_.initCount;
  const HookSite site_;
  const Lit guard_;
  AssignmentView view_;
  std::vector<Heard> heard_;
  UserPropagator* current_ = nullptr;
  std::vector<Lit> addedLits_;
};

}  // namespace lp2x::core
