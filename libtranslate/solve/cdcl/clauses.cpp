#include "libtranslate/solve/cdcl/clauses.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

Reason Clauses::add(Span<Lit> lits, uint32_t glue) {
  LP2X_ASSERT(lits.size() >= 2);
  const uint32_t clause = lits.size() == 2 ? kNone : checkedCount(words_.size());
  watches_[lits[0]].push_back({lits[1], clause});
  watches_[lits[1]].push_back({lits[0], clause});
  if (clause == kNone) return {Reason::Binary, lits[1].code()};
  words_.resize(words_.size() + HeaderSize);
  setField(clause, Size, static_cast<uint32_t>(lits.size()));
  setField(clause, Glue, glue);
  setField(clause, Lives, glue <= tuning().middleTierGlue ? 2 : 0);
  setField(clause, SearchStart, 2);
  words_.insert(words_.end(), lits.begin(), lits.end());
  return {Reason::Clause, clause};
}

/// The place of a literal beyond the first two that is not false, or 0. The search goes on where it last ended (Gent).
inline uint32_t Clauses::findWatchable(uint32_t clause, const Trail& trail) {
  const Span<Lit> lits = (*this)[clause];
  const uint32_t start = field(clause, SearchStart);
  uint32_t place = start;
  while (place < lits.size() && trail.isFalse(lits[place])) ++place;
  if (place == lits.size()) {
    for (place = 2; place < start && trail.isFalse(lits[place]);) ++place;
    if (place == start) return 0;
  }
  setField(clause, SearchStart, place);
  return place;
}

Reason Clauses::propagate(Lit falsified, Trail& trail) {
  std::vector<Watch>& watches = watches_[falsified];
  auto kept = watches.begin();
  auto watch = watches.begin();
  const auto end = watches.end();
  Reason conflict;
  visits_ += 1 + watches.size() / 8;
  while (watch != end && !conflict) {
    const auto [blocker, clause] = *kept++ = *watch++;
    if (trail.isTrue(blocker)) continue;
    if (clause == kNone) {
      if (trail.isFalse(blocker)) {
        conflict = {Reason::Binary, blocker.code()};
      } else {
        trail.assign(blocker, {Reason::Binary, falsified.code()});
      }
      continue;
    }
    ++visits_;
    Lit* const lits = &words_[clause + HeaderSize];
    const Lit other = kept[-1].blocker = Lit(lits[0].code() ^ lits[1].code() ^ falsified.code());
    if (trail.isTrue(other)) continue;
    if (const uint32_t place = findWatchable(clause, trail); place != 0) {
      const Lit found = lits[place];
      if (trail.isTrue(found)) {
        kept[-1].blocker = found;
        continue;
      }
      lits[0] = other;
      lits[1] = found;
      lits[place] = falsified;
      watches_[found].push_back(*--kept);
    } else if (trail.isFalse(other)) {
      conflict = {Reason::Clause, clause};
    } else {
      trail.assign(other, {Reason::Clause, clause});
    }
  }
  watches.erase(kept, watch);
  return conflict;
}

void Clauses::noteUse(uint32_t clause, uint32_t glue) {
  setField(clause, Glue, glue);
  setField(clause, Lives, glue <= tuning().middleTierGlue ? 2 : 1);
}

std::vector<uint32_t> Clauses::promising() const {
  std::vector<uint32_t> promising;
  for (uint32_t clause = firstRecent_; clause < words_.size(); clause = next(clause)) {
    if (glueOf(clause) != kGiven && glueOf(clause) <= tuning().middleTierGlue) promising.push_back(clause);
  }
  const auto rank = [&](uint32_t clause) { return std::pair(glueOf(clause), field(clause, Size)); };
  std::stable_sort(promising.begin(), promising.end(), [&](uint32_t a, uint32_t b) { return rank(a) < rank(b); });
  return promising;
}

/// Ascending by place.
std::vector<uint32_t> Clauses::uselessClauses() {
  std::vector<uint32_t> unused;
  for (uint32_t clause = 0; clause < words_.size(); clause = next(clause)) {
    const uint32_t lives = field(clause, Lives);
    if (lives == kRetired) continue;
    if (lives > 0) setField(clause, Lives, lives - 1);
    if (lives == 0 && glueOf(clause) > tuning().coreTierGlue) unused.push_back(clause);
  }
  const auto rank = [&](uint32_t clause) { return std::pair(glueOf(clause), field(clause, Size)); };
  std::stable_sort(unused.begin(), unused.end(), [&](uint32_t a, uint32_t b) { return rank(a) > rank(b); });
  unused.resize(unused.size() * tuning().deletedPercent / 100);
  std::sort(unused.begin(), unused.end());
  return unused;
}

void Clauses::reduce(const Trail& trail) {
  LP2X_ASSERT(trail.level() == 0);
  const std::vector<uint32_t> useless = uselessClauses();
  for (const Lit lit : watches_.ids()) {
    eraseIf(watches_[lit], [&](Watch watch) { return watch.clause != kNone || trail.isTrue(watch.blocker); });
  }
  const std::vector<Lit> old = std::exchange(words_, {});
  words_.reserve(old.size());
  std::vector<Lit> lits;
  auto nextUseless = useless.begin();
  for (size_t clause = 0; clause < old.size(); clause += HeaderSize + old[clause + Size].code()) {
    if (nextUseless != useless.end() && *nextUseless == clause) {
      ++nextUseless;
      continue;
    }
    if (old[clause + Lives].code() == kRetired) continue;
    const Span<Lit> all(&old[clause + HeaderSize], old[clause + Size].code());
    if (std::any_of(all.begin(), all.end(), [&](Lit lit) { return trail.isTrue(lit); })) continue;
    lits.clear();
    std::copy_if(all.begin(), all.end(), std::back_inserter(lits), [&](Lit lit) { return trail.isOpen(lit); });
    const Reason added = add(lits, old[clause + Glue].code());
    if (added.kind == Reason::Clause) setField(added.index, Lives, old[clause + Lives].code());
  }
  firstRecent_ = checkedCount(words_.size());
  visits_ += old.size() / 8;
}

}  // namespace lp2x::core
