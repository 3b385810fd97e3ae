#include "libtranslate/solve/cdcl/cdcl.h"

#include "libtranslate/base/interner.h"
#include "libtranslate/base/invariant.h"

namespace lp2x::core {

Cdcl::Cdcl(uint32_t seed) : schedule_(seed % 2 == 0), seed_(seed) {
  resize(1);
  trail_.assign(kTrue, {});
}

void Cdcl::resize(uint32_t atomCount) {
  const uint32_t old = trail_.atomCount();
  if (atomCount == old) return;
  trail_.resize(atomCount);
  clauses_.resize(atomCount);
  sums_.resize(atomCount);
  activity_.resize(atomCount);
  phases_.resize(atomCount);
  for (const Atom atom : IdRange<Atom>(old, seed_ == 0 ? 0 : atomCount)) {
    constexpr size_t kSteps = 1 << 20U;
    activity_.bump(atom, static_cast<double>(MixingHash{}(pairKey(seed_, index(atom))) % kSteps) / kSteps / kSteps);
  }
}

/// Goes to level 0 and propagates there. False if there is no model.
bool Cdcl::settle() {
  backtrack(0);
  isInconsistent_ = isInconsistent_ || propagate();
  return !isInconsistent_;
}

void Cdcl::addClause(Span<Lit> lits, uint32_t glue) {
  backtrack(0);
  scratch_.clear();
  for (const Lit lit : lits) {
    if (trail_.isTrue(lit)) return;
    if (trail_.isOpen(lit)) scratch_.push_back(lit);
  }
  if (scratch_.empty()) isInconsistent_ = true;
  if (scratch_.size() == 1) trail_.assign(scratch_[0], {});
  if (scratch_.size() > 1) clauses_.add(scratch_, glue);
}

uint32_t Cdcl::addSum(std::vector<WeightedLit> terms) {
  settle();
  return sums_.add(std::move(terms), trail_);
}

void Cdcl::demand(uint32_t sum, Weight needed) { isInconsistent_ = !settle() || !sums_.demand(sum, needed, trail_); }

void Cdcl::forbidCycles(const ArcGraph& graph) {
  backtrack(0);
  if (paths_.empty()) paths_.setGraph(graph, trail_.atomCount());
  forbidsCycles_ = true;
}

void Cdcl::allowCycles() {
  backtrack(0);
  forbidsCycles_ = false;
}

std::optional<Cdcl::Conflict> Cdcl::propagate() {
  while (true) {
    while (propagated_ < trail_.size()) {
      const Lit falsified = ~trail_[propagated_++];
      if (const Reason conflict = sums_.propagate(falsified, trail_)) return Conflict{conflict, falsified};
      if (const Reason conflict = clauses_.propagate(falsified, trail_)) return Conflict{conflict, falsified};
    }
    // Walks through the graph cost the most, so each waits until nothing else follows.
    if (!forbidsCycles_ || walked_ == trail_.size()) return std::nullopt;
    const Lit lit = trail_[walked_++];
    if (const Reason conflict = paths_.propagate(lit, trail_)) return Conflict{conflict, ~lit};
  }
}

void Cdcl::backtrack(uint32_t level, bool savesPhases) {
  if (level >= trail_.level()) return;
  constexpr uint32_t kLongBackjump = 160;
  savesPhases = savesPhases && trail_.level() - level >= kLongBackjump;
  visits_ += 2 * uint64_t{trail_.size() - trail_.endOf(level)};
  trail_.backtrack(level, [&](Lit lit, uint32_t position) {
    if (position < propagated_) sums_.undo(~lit);
    if (position < walked_) paths_.undo(lit);
    if (savesPhases) phases_.save(lit);
    activity_.insert(lit.atom());
  });
  propagated_ = std::min(propagated_, trail_.size());
  walked_ = std::min(walked_, trail_.size());
}

void Cdcl::invertPhases() {
  backtrack(0);
  ++inversions_;
  restorePhases();
}

void Cdcl::keepSharedAssumptions(Span<Lit> assumptions) {
  const auto shared = std::mismatch(assumptions.begin(), assumptions.end(), assumptions_.begin(), assumptions_.end());
  backtrack(static_cast<uint32_t>(shared.first - assumptions.begin()));
  assumptions_.assign(assumptions.begin(), assumptions.end());
  core_.clear();
}

/// False, with the core, if the next assumption is false.
bool Cdcl::assumeNext() {
  const Lit lit = assumptions_[trail_.level()];
  if (trail_.isFalse(lit)) {
    core_ = analysis_.decisionsBehind(~lit);
    core_.push_back(lit);
    return false;
  }
  trail_.openLevel();
  if (trail_.isOpen(lit)) trail_.assign(lit, {});
  return true;
}

/// False if all variables have values.
bool Cdcl::decide() {
  if (trail_.size() == trail_.atomCount()) return false;
  for (; !trail_.isOpen(pos(activity_.top())); visits_ += 4) activity_.pop();
  trail_.openLevel();
  trail_.assign(phases_.choose(activity_.top(), trail_), {});
  return true;
}

void Cdcl::learnFrom(Conflict conflict) {
  if ((isInconsistent_ = trail_.level() == 0)) return;
  phases_.noteProgress(trail_, trail_.endOf(trail_.level() - 1));
  const uint32_t levelsAsOne = countsAssumptions_ ? 0 : checkedCount(assumptions_.size());
  const auto& [clause, glue] = analysis_.learnFrom(conflict.reason, conflict.falsified, levelsAsOne);
  backtrack(clause.size() == 1 ? 0 : trail_.levelOf(clause[1]));
  trail_.assign(clause[0], clause.size() == 1 ? Reason{} : clauses_.add(clause, glue));
  activity_.decay(schedule_.isStable() ? 0.95 : 0.9);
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

/// Falsifies the literals one by one, until propagation shows that those so far are enough.
std::vector<Lit> Cdcl::neededPartOf(Span<Lit> clause) {
  std::vector<Lit> needed;
  for (const Lit lit : clause) {
    if (trail_.isFalse(lit)) continue;
    if (trail_.isTrue(lit)) {
      needed = analysis_.decisionsBehind(lit);
      for (Lit& decision : needed) decision = ~decision;
      needed.push_back(lit);
      break;
    }
    needed.push_back(lit);
    trail_.openLevel();
    trail_.assign(~lit, {});
    if (const std::optional<Conflict> conflict = propagate()) {
      needed = analysis_.decisionsBehind(conflict->falsified, conflict->reason);
      for (Lit& decision : needed) decision = ~decision;
      break;
    }
  }
  backtrack(0, false);
  return needed;
}

/// Shortens the best recent clauses (Luo et al.), with a small share of all work.
void Cdcl::vivify() {
  const uint64_t end = visits() + (visits() - visitsAtVivification_) / 10;
  std::vector<Lit> lits;
  for (const uint32_t clause : clauses_.promising()) {
    if (visits() >= end || !settle()) break;
    lits.assign(clauses_[clause].begin(), clauses_[clause].end());
    if (std::any_of(lits.begin(), lits.end(), [&](Lit lit) { return trail_.isTrue(lit); })) continue;
    std::sort(lits.begin(), lits.end(), [&](Lit a, Lit b) { return activity_.comesBefore(a.atom(), b.atom()); });
    const std::vector<Lit> needed = neededPartOf(lits);
    if (needed.size() == lits.size()) continue;
    clauses_.retire(clause);
    addClause(needed, std::min(clauses_.glueOf(clause), checkedCount(needed.size())));
  }
  visitsAtVivification_ = visits();
}

void Cdcl::followSchedule() {
  if (schedule_.reductionIsDue()) {
    vivify();
    if (settle()) clauses_.reduce(trail_);
  } else if (schedule_.restartIsDue()) {
    const bool rephases = schedule_.rephasingIsDue();
    backtrack(rephases ? checkedCount(assumptions_.size()) : reusableLevel());
    if (rephases) phases_.reset(schedule_.rephasings());
  }
}

Verdict Cdcl::solve(Span<Lit> assumptions, Budget budget, const std::function<bool()>& shouldStop) {
  keepSharedAssumptions(assumptions);
  const Budget end{visits() + budget.visits, conflicts() + budget.conflicts};
  for (bool hadConflict = false; !isInconsistent_;) {
    if (const std::optional<Conflict> conflict = propagate()) {
      learnFrom(*conflict);
      hadConflict = true;
    } else if (std::exchange(hadConflict, false)) {
      if (visits() >= end.visits || conflicts() >= end.conflicts || shouldStop()) return Verdict::Unknown;
      followSchedule();
    } else if (trail_.level() < assumptions_.size()) {
      if (!assumeNext()) break;
    } else if (visits() >= end.visits && budget.limitsConflicts()) {
      return Verdict::Unknown;
    } else if (!decide()) {
      visits_ += trail_.size() / 4;
      return Verdict::Satisfiable;
    }
  }
  return Verdict::Unsatisfiable;
}

FlatLists<Lit> Cdcl::obviousCores(Span<Lit> assumptions) {
  constexpr uint64_t kVisitsPerVariable = 50;
  const uint64_t end = visits() + kVisitsPerVariable * trail_.atomCount();
  keepSharedAssumptions({});
  FlatLists<Lit> cores;
  if (!settle()) return cores;
  for (const Lit lit : assumptions) {
    if (visits() > end) break;
    if (trail_.isFalse(lit)) {
      cores.push(lit);
      cores.add(analysis_.decisionsBehind(~lit));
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

void Cdcl::readModel(Model& model) const {
  LP2X_ASSERT(trail_.size() == trail_.atomCount());
  if (model.size() != trail_.atomCount()) model = Model(trail_.atomCount());
  for (const Atom atom : IdRange<Atom>(1, model.size())) model.set(pos(atom).flippedIf(trail_.isFalse(pos(atom))));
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
