#include "libtranslate/solve/cdcl/clauses.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

void Clauses::resize(uint32_t atomCount) {
  watches_.resize(2 * size_t{atomCount});
  while (inBinaries_.size() < watches_.size()) {
    inBinaries_.close();
    inTernaries_.close();
  }
}

uint32_t Clauses::store(Span<Lit> lits, uint32_t glue) {
  LP2X_ASSERT(lits.size() >= 2);
  if (lits.size() == 2) {
    binaries_.emplace_back(lits[0], lits[1]);
    return kNone;
  }
  const uint32_t clause = checkedCount(words_.size());
  words_.resize(words_.size() + HeaderSize);
  setField(clause, Size, static_cast<uint32_t>(lits.size()));
  setField(clause, Glue, glue);
  setField(clause, Lives, glue <= tuning().middleTierGlue ? 2 : 0);
  setField(clause, SearchStart, 2);
  words_.insert(words_.end(), lits.begin(), lits.end());
  return clause;
}

void Clauses::watch(Lit first, Lit second, uint32_t clause) {
  watches_[first].push_back({second, clause});
  watches_[second].push_back({first, clause});
}

Reason Clauses::add(Span<Lit> lits, uint32_t glue) {
  LP2X_ASSERT(!hasWaiting());
  const uint32_t clause = store(lits, glue);
  watch(lits[0], lits[1], clause);
  attached_ = extent();
  return clause == kNone ? Reason{Reason::Binary, lits[1].code()} : Reason{Reason::Clause, clause};
}

/// The flat lists are made anew only if that costs a constant for each waiting clause.
void Clauses::attachWaiting() {
  const size_t attached = attached_.first + attached_.second;
  const size_t waiting = binaries_.size() + words_.size() - attached;
  if (waiting * tuning().reattachedPerWaiting >= attached + watches_.size()) return attachAll();
  for (const auto& [first, second] : Span(binaries_).after(attached_.first)) watch(first, second, kNone);
  for (uint32_t clause = checkedCount(attached_.second); clause < words_.size(); clause = next(clause))
    watch((*this)[clause][0], (*this)[clause][1], clause);
  attached_ = extent();
}

void Clauses::attachAll() {
  for (const Lit lit : watches_.ids()) watches_[lit].clear();
  std::vector<uint32_t> ternaries;
  for (uint32_t clause = 0; clause < words_.size(); clause = next(clause)) {
    const Span<Lit> lits = (*this)[clause];
    lits.size() == 3 ? ternaries.push_back(clause) : watch(lits[0], lits[1], clause);
  }
  inBinaries_ = FlatLists<Lit>::grouped(watches_.size(), [&](auto emit) {
    for (const auto& [first, second] : binaries_) {
      emit(first, second);
      emit(second, first);
    }
  });
  inTernaries_ = FlatLists<Ternary>::grouped(watches_.size(), [&](auto emit) {
    for (const uint32_t clause : ternaries) {
      const Span<Lit> lits = (*this)[clause];
      emit(lits[0], Ternary{lits[1], lits[2], clause});
      emit(lits[1], Ternary{lits[0], lits[2], clause});
      emit(lits[2], Ternary{lits[0], lits[1], clause});
    }
  });
  attached_ = extent();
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

inline Reason Clauses::propagateShort(Lit falsified, Trail& trail) {
  const Span<Lit> others = inBinaries_[falsified];
  const Span<Ternary> ternaries = inTernaries_[falsified];
  visits_ += 1 + (others.size() + ternaries.size()) / 8;
  for (const Lit other : others) {
    if (trail.isTrue(other)) continue;
    if (trail.isFalse(other)) return {Reason::Binary, other.code()};
    trail.assign(other, {Reason::Binary, falsified.code()});
  }
  for (const auto& [first, second, clause] : ternaries) {
    if (!trail.hasFalseAndNoTrue(first, second)) continue;
    const Lit last = trail.isFalse(first) ? second : first;
    if (trail.isFalse(last)) return {Reason::Clause, clause};
    trail.assign(last, {Reason::Clause, clause});
  }
  return {};
}

Reason Clauses::propagate(Lit falsified, Trail& trail) {
  std::vector<Watch>& watches = watches_[falsified];
  Reason conflict = propagateShort(falsified, trail);
  if (watches.empty()) return conflict;
  auto kept = watches.begin();
  auto watch = watches.begin();
  const auto end = watches.end();
  visits_ += watches.size() / 8;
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
  LP2X_ASSERT(trail.level() == 0 && !hasWaiting());
  const std::vector<uint32_t> useless = uselessClauses();
  eraseIf(binaries_, [&](std::pair<Lit, Lit> pair) { return trail.isTrue(pair.first) || trail.isTrue(pair.second); });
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
    const uint32_t added = store(lits, old[clause + Glue].code());
    if (added != kNone) setField(added, Lives, old[clause + Lives].code());
  }
  attachAll();
  firstRecent_ = checkedCount(words_.size());
  visits_ += old.size() / 8;
}

}  // namespace lp2x::core
