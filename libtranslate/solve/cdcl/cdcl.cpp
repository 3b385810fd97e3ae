#include "libtranslate/solve/cdcl/cdcl.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

Cdcl::Cdcl(uint32_t seed, Tracer* tracer) : schedule_(seed % 2 == 0), seed_(seed), tracer_(tracer) {
  resize(1);
  trail_.assign(kTrue, {});
  if (tracer != nullptr) antecedents_.emplace(trail_, clauses_, propagators_, *tracer);
  if (tuning().verifiesSearch) proof_ = std::make_unique<ProofChecker>(trail_, propagators_);
}

void Cdcl::resize(uint32_t atomCount) {
  const uint32_t old = trail_.atomCount();
  if (atomCount == old) return;
  trail_.resize(atomCount);
  clauses_.resize(atomCount);
  propagators_.resize(atomCount);
  activity_.resize(atomCount);
  phases_.resize(atomCount);
  constexpr double kTieBreak = 1.0 / (1U << 20U);
  for (const Atom atom : IdRange<Atom>(old, seed_ == 0 ? 0 : atomCount))
    activity_.bump(atom, randomFraction(seed_, atom) * kTieBreak);
}

bool Cdcl::settle() {
  backtrack(0);
  isInconsistent_ = isInconsistent_ || propagate();
  return !isInconsistent_;
}

void Cdcl::attach(const std::shared_ptr<const PackedClauses>& packed) {
  LP2X_ASSERT(propagated_ == 0);
  clauses_.attach(packed);
  if (proof_) packed->forEach([&](Span<Lit> clause) { proof_->noteGiven(clause); });
  for (const Span<Lit> clause : packed->others()) {
    if (clause.size() < 2) addClause(clause);
  }
}

void Cdcl::addClause(Span<Lit> lits, uint32_t glue) {
  backtrack(0);
  if (glue != Clauses::kGiven) noteLearnt(lits);
  if (glue == Clauses::kGiven && proof_) proof_->noteGiven(lits);
  scratch_.clear();
  for (const Lit lit : lits) {
    if (trail_.isTrue(lit)) return;
    if (trail_.isOpen(lit)) scratch_.push_back(lit);
  }
  if (scratch_.empty()) isInconsistent_ = true;
  if (scratch_.size() == 1) trail_.assign(scratch_[0], {});
  if (scratch_.size() > 1) clauses_.addAtRoot(scratch_, glue);
}

std::optional<Conflict> Cdcl::propagateToFixpoint() {
  while (true) {
    while (propagated_ < trail_.size()) {
      const Lit falsified = ~trail_[propagated_];
      if (const Reason conflict = propagators_.propagateBeforeClauses(propagated_++))
        return Conflict{conflict, falsified};
      if (const Reason conflict = clauses_.propagate(falsified, trail_)) return Conflict{conflict, falsified};
    }
    const std::optional<Conflict> conflict = propagators_.propagateAtFixpoint();
    if (conflict || propagated_ == trail_.size()) return conflict;
  }
}

std::optional<Conflict> Cdcl::propagate() {
  if (clauses_.hasWaiting()) {
    LP2X_ASSERT(trail_.level() == 0);
    clauses_.attachWaiting(trail_);
  }
  const std::optional<Conflict> conflict = propagateToFixpoint();
  if (proof_) proof_->checkPropagation(conflict);
  if (antecedents_ && trail_.level() == 0) antecedents_->tellOfRoot(conflict);
  return conflict;
}

void Cdcl::backtrack(uint32_t level, bool savesPhases) {
  if (level >= trail_.level()) return;
  // A hook sees each level taken back by itself.
  while (hook_ != nullptr && trail_.level() > level + 1) backtrack(trail_.level() - 1, false);
  const Mode mode = schedule_.mode();
  // The focused mode restarts so often that it would lose its way without its last values.
  savesPhases = savesPhases && (mode != Mode::Stable || trail_.level() - level >= tuning().phaseSavingJump);
  visits_ += 2 * uint64_t{trail_.size() - trail_.endOf(level)};
  trail_.backtrack(level, [&](Lit lit, uint32_t position) {
    propagators_.undo(lit, position);
    if (savesPhases) mode == Mode::Saving ? phases_.keep(lit) : phases_.save(lit);
    activity_.insert(lit.atom());
  });
  propagated_ = std::min(propagated_, trail_.size());
  propagators_.backtrack();
  if (proof_) proof_->backtrack();
  if (hook_ == nullptr) return;
  hookedLevel_ = std::min(hookedLevel_, level);
  hook_->undoLevel(level + 1);
}

void Cdcl::invertPhases() {
  backtrack(0);
  ++inversions_;
  phases_.ignoreOccurrences();
  restorePhases();
}

/// False if the values make a model.
bool Cdcl::decide() {
  std::optional<Lit> lit;
  if (trail_.size() < trail_.atomCount()) {
    for (; !trail_.isOpen(pos(activity_.top())); visits_ += 4) activity_.pop();
    // One mode goes by occurrences. On loops, the stable one does better with the saved phases.
    const Mode mode = schedule_.mode();
    lit = mode == Mode::Saving ? phases_.chooseKept(activity_.top())
                               : phases_.choose(activity_.top(), (mode == Mode::Stable) != metLoops_);
  } else {
    lit = propagators_.branch();
  }
  if (!lit) return false;
  if (hook_ != nullptr) lit = hook_->decide(*lit);
  ++decisions_;
  trail_.openLevel();
  trail_.assign(*lit, {});
  return true;
}

void Cdcl::noteLearnt(Span<Lit> clause) {
  if (proof_) proof_->checkLearnt(clause);
  if (tracer_ != nullptr) tracer_->learnt(clause);
}

/// Most decisions only rule out one member of a group, and hardly narrow the search. So the levels count by their
/// sizes, as in the participation ratio: n levels of one size count as n, and much smaller ones as next to nothing.
double Cdcl::effectiveDepth() const {
  double sum = 0;
  double squares = 0;
  for (auto level = checkedCount(assumptions_.size()) + 1; level < trail_.level(); ++level) {
    const double size = trail_.endOf(level) - trail_.endOf(level - 1);
    sum += size;
    squares += size * size;
  }
  return sum == 0 ? 0 : sum * sum / squares;
}

/// As a clause, the reason for an unfounded atom also propagates backwards, from a true atom to its last external body.
/// Most unfounded sets never matter, so only those are learnt that have led to a conflict.
void Cdcl::learnLoopNogood(Conflict resolved) {
  scratch_.assign(1, resolved.falsified);
  propagators_.ownerOf(resolved.reason).explain(resolved.reason.index, scratch_);
  eraseIf(scratch_, [&](Lit lit) { return trail_.levelOf(lit) == 0; });
  sortUnique(scratch_);
  const uint32_t glue = analysis_.glueOf(scratch_);
  // The backjump will take back the literals of this level, so two of them can be watched.
  const auto isOnThisLevel = [&](Lit lit) { return trail_.levelOf(lit) == trail_.level(); };
  if (glue > tuning().loopNogoodGlue ||
      std::partition(scratch_.begin(), scratch_.end(), isOnThisLevel) - scratch_.begin() < 2)
    return;
  if (antecedents_) antecedents_->tell(scratch_, resolved.reason, resolved.falsified);
  noteLearnt(scratch_);
  // The propagator can find the nogood again, so it stays for good only once it has been of use.
  clauses_.add(scratch_, glue + tuning().coreTierGlue + 1);
}

void Cdcl::learnFrom(Conflict conflict) {
  if ((isInconsistent_ = trail_.level() == 0)) return;
  constexpr uint64_t kSamplingPeriod = 8;
  if (conflicts() % kSamplingPeriod == 0) depth_ = effectiveDepth();
  conflictDepths_ += depth_;
  phases_.noteProgress(trail_, trail_.endOf(trail_.level() - 1));
  const uint32_t levelsAsOne = hasShortQuestions_ ? 0 : checkedCount(assumptions_.size());
  const auto& [clause, glue] = analysis_.learnFrom(conflict.reason, conflict.falsified, levelsAsOne);
  if (antecedents_) antecedents_->tell(clause, conflict.reason, conflict.falsified);
  noteLearnt(clause);
  if (peer_ != nullptr && glue <= tuning().sharedGlue) peer_->give(clause);
  // On loops, the causes are mostly derived atoms, which would crowd the choices out.
  if (!metLoops_) analysis_.bumpCauses();
  for (const Conflict resolved : analysis_.resolvedLoops()) learnLoopNogood(resolved);
  backtrack(clause.size() == 1 ? 0 : trail_.levelOf(clause[1]));
  phases_.countOccurrences(clause);
  if (conflict.reason.isOfPropagator() && propagators_.ownerOf(conflict.reason).checksLoops()) metLoops_ = true;
  trail_.assign(clause[0], clause.size() == 1 ? Reason{} : clauses_.add(clause, glue));
  activity_.decay(schedule_.mode() == Mode::Focused ? tuning().focusedDecay : tuning().stableDecay);
  schedule_.noteConflict(glue);
}

/// A restart would only repeat the decisions on variables that are more active than the next one (van der Tak et al.).
uint32_t Cdcl::reusableLevel() {
  while (!activity_.empty() && !trail_.isOpen(pos(activity_.top()))) activity_.pop();
  if (activity_.empty()) return trail_.level();
  const double next = activity_.scoreOf(activity_.top());
  uint32_t level = checkedCount(assumptions_.size());
  while (level < trail_.level() && activity_.scoreOf(trail_[trail_.endOf(level)].atom()) > next) ++level;
  return level;
}

void Cdcl::followSchedule() {
  if (schedule_.reductionIsDue()) {
    vivify();
    if (settle()) clauses_.reduce(trail_, tracer_);
  } else if (schedule_.modeHasEnded()) {
    // The values on the trail are saved for the mode that has chosen them.
    backtrack(checkedCount(assumptions_.size()));
    schedule_.switchMode();
  } else if (schedule_.restartIsDue()) {
    const bool rephases = schedule_.rephasingIsDue();
    backtrack(rephases ? checkedCount(assumptions_.size()) : reusableLevel());
    if (rephases) phases_.reset(schedule_.rephasings());
    if (peer_ != nullptr) importClauses(peer_->take());
  }
}

/// What the peer has at the start must not wait for a restart, since a short question may have none.
void Cdcl::setPeer(ClausePeer* peer) {
  peer_ = peer;
  firstImports_ = peer != nullptr ? peer->take() : FlatLists<Lit>();
}

void Cdcl::importClauses(const FlatLists<Lit>& clauses) {
  for (const Span<Lit> clause : clauses) {
    if (proof_) proof_->noteGiven(clause);
    attachDeferred({clause.begin(), clause.end()}, false);
  }
}

Verdict Cdcl::solve(Span<Lit> assumptions, Budget budget, const std::function<bool()>& shouldStop) {
  if (hasShortQuestions_ && !(assumptions == Span(assumptions_)))
    schedule_.hastenReduction(static_cast<uint64_t>(tuning().shortQuestionConflicts * trail_.atomCount()));
  if (!firstImports_.empty()) {
    backtrack(0);
    importClauses(std::exchange(firstImports_, {}));
  }
  keepSharedAssumptions(assumptions);
  if (hook_ != nullptr) backtrack(hookedLevel_);
  const Budget end{visits() + budget.visits, conflicts() + budget.conflicts};
  for (bool hadConflict = false; !isInconsistent_;) {
    if (const std::optional<Conflict> conflict = propagate()) {
      learnFrom(*conflict);
      hadConflict = true;
    } else if (std::exchange(hadConflict, false)) {
      if (visits() >= end.visits || conflicts() >= end.conflicts || shouldStop()) return Verdict::Unknown;
      followSchedule();
    } else if (hook_ != nullptr && consultHook(&SearchHook::atFixpoint, hadConflict)) {
      continue;
    } else if (trail_.level() < assumptions_.size()) {
      if (!assumeNext()) break;
    } else if (visits() >= end.visits && budget.limitsConflicts()) {
      return Verdict::Unknown;
    } else if (!decide() && (hook_ == nullptr || !consultHook(&SearchHook::atTotal, hadConflict))) {
      visits_ += trail_.size() / 4;
      schedule_.noteModel();
      return Verdict::Satisfiable;
    }
  }
  return Verdict::Unsatisfiable;
}

void Cdcl::readModel(Model& model) const {
  LP2X_ASSERT(trail_.size() == trail_.atomCount());
  if (model.size() != trail_.atomCount()) model = Model(trail_.atomCount());
  for (const Atom atom : IdRange<Atom>(1, model.size())) model.set(pos(atom).flippedIf(trail_.isFalse(pos(atom))));
}

}  // namespace lp2x::core
