#include "libtranslate/solve/cdcl/analysis.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

/// Calls `visit(lit)` with the false literals of a reason while it returns true. A clause also shows what it forces.
template <class Visitor>
bool Analysis::forEachCause(Reason reason, Visitor visit) {
  if (reason.kind == Reason::Binary) return visit(Lit(reason.index));
  if (reason.kind >= Reason::FirstTernary)
    return visit(Lit(reason.kind - Reason::FirstTernary)) && visit(Lit(reason.index));
  if (reason.kind < Reason::FirstPropagator) {
    for (const Lit lit : reason.kind == Reason::Clause ? clauses_[reason.index] : clauses_.packed(reason.index)) {
      if (!visit(lit)) return false;
    }
    return true;
  }
  const size_t first = explained_.size();
  propagators_.ownerOf(reason).explain(reason.index, explained_);
  const size_t end = explained_.size();
  size_t next = first;
  while (next < end && visit(explained_[next])) ++next;
  explained_.resize(first);
  return next == end;
}

void Analysis::prepare() {
  for (const Atom atom : marked_) marks_[atom] = Unseen;
  visits_ += 2 * marked_.size();
  marked_.clear();
  if (marks_.size() < trail_.atomCount()) marks_.resize(trail_.atomCount());
  if (levelStamps_.size() <= trail_.level()) levelStamps_.resize(size_t{trail_.level()} + 1);
}

inline void Analysis::mark(Lit lit, Mark mark) {
  marks_[lit.atom()] = mark;
  marked_.push_back(lit.atom());
}

/// It leaves the levels that it counts stamped.
uint32_t Analysis::glueOf(Span<Lit> lits) {
  ++stamp_;
  uint32_t glue = 0;
  bool hasAssumed = false;
  for (const Lit lit : lits) {
    const uint32_t level = trail_.levelOf(lit);
    if (std::exchange(levelStamps_[level], stamp_) == stamp_ || level == 0) continue;
    glue += level > assumed_ || !std::exchange(hasAssumed, true) ? 1 : 0;
  }
  return std::max(glue, 2U) - 1;
}

void Analysis::resolve(Reason reason, Lit falsified) {
  std::vector<Lit>& clause = learnt_.clause;
  clause.assign(1, kFalse);
  resolvedLoops_.clear();
  uint32_t onThisLevel = 0;
  size_t causes = 0;
  const auto take = [&](Lit lit) {
    ++causes;
    if (marks_[lit.atom()] != Unseen || trail_.levelOf(lit) == 0) return true;
    mark(lit, Seen);
    activity_.bump(lit.atom());
    trail_.levelOf(lit) == trail_.level() ? void(++onThisLevel) : clause.push_back(lit);
    return true;
  };
  take(falsified);
  for (uint32_t position = trail_.size();; reason = trail_.reasonOf(trail_[position])) {
    if (reason.kind == Reason::Clause && clauses_.glueOf(reason.index) > tuning().coreTierGlue) {
      clauses_.noteUse(reason.index, std::min(clauses_.glueOf(reason.index), glueOf(clauses_[reason.index])));
    }
    if (reason.isOfPropagator() && propagators_.ownerOf(reason).checksLoops())
      resolvedLoops_.push_back({reason, position < trail_.size() ? trail_[position] : falsified});
    forEachCause(reason, take);
    LP2X_ASSERT(onThisLevel > 0);
    while (marks_[trail_[--position].atom()] == Unseen) continue;
    if (--onThisLevel > 0) continue;
    clause[0] = ~trail_[position];
    visits_ += causes / 4;
    return;
  }
}

/// Whether the other literals of the clause falsify this one (Sörensson and Biere).
bool Analysis::isImplied(Lit lit, uint32_t depth) {
  const Mark known = marks_[lit.atom()];
  if (trail_.levelOf(lit) == 0 || (depth > 0 && known != Unseen)) return known != Needed;
  const Reason reason = trail_.reasonOf(lit);
  if (!reason || depth > tuning().minimizationDepth || levelStamps_[trail_.levelOf(lit)] != stamp_) return false;
  const bool implied =
      forEachCause(reason, [&](Lit cause) { return cause.atom() == lit.atom() || isImplied(cause, depth + 1); });
  if (depth > 0) mark(lit, implied ? Seen : Needed);
  return implied;
}

void Analysis::bumpCauses() {
  const size_t most = marked_.size() + tuning().bumpedCauses * learnt_.clause.size();
  for (const Lit lit : Span(learnt_.clause).after(1)) {
    if (!trail_.reasonOf(lit)) continue;
    forEachCause(trail_.reasonOf(lit), [&](Lit cause) {
      if (marks_[cause.atom()] == Seen || trail_.levelOf(cause) == 0) return true;
      mark(cause, Seen);
      activity_.bump(cause.atom());
      return marked_.size() < most;
    });
  }
}

const Analysis::LearntClause& Analysis::learnFrom(Reason reason, Lit falsified, uint32_t assumed) {
  assumed_ = assumed;
  prepare();
  resolve(reason, falsified);
  std::vector<Lit>& clause = learnt_.clause;
  glueOf(clause);
  clause.erase(std::remove_if(clause.begin() + 1, clause.end(), [&](Lit lit) { return isImplied(lit, 0); }),
               clause.end());
  learnt_.glue = glueOf(clause);
  const auto isLower = [&](Lit a, Lit b) { return trail_.levelOf(a) < trail_.levelOf(b); };
  if (clause.size() > 1)
    std::iter_swap(clause.begin() + 1, std::max_element(clause.begin() + 1, clause.end(), isLower));
  return learnt_;
}

std::vector<Lit> Analysis::decisionsBehind(Lit lit, Reason conflict) {
  prepare();
  std::vector<Lit> decisions;
  const auto take = [&](Lit cause) {
    if (marks_[cause.atom()] == Unseen && trail_.levelOf(cause) > 0) mark(cause, Seen);
    return true;
  };
  take(lit);
  if (conflict) forEachCause(conflict, take);
  for (size_t next = 0; next < marked_.size(); ++next) {
    const Lit held = pos(marked_[next]).flippedIf(trail_.isFalse(pos(marked_[next])));
    const Reason reason = trail_.reasonOf(held);
    reason ? void(forEachCause(reason, take)) : decisions.push_back(held);
  }
  return decisions;
}

}  // namespace lp2x::core
