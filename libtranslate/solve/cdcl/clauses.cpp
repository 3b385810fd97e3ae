#include "libtranslate/solve/cdcl/clauses.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

namespace {

/// The clause loses the literals that are false at level 0.
void traceShortening(Span<Lit> clause, Span<Lit> rest, Tracer& tracer) {
  const Lit* kept = rest.begin();
  for (const Lit lit : clause) kept != rest.end() && *kept == lit ? void(++kept) : tracer.usesClause({~lit});
  tracer.usesClause(clause);
  tracer.learnt(rest);
}

}  // namespace

void Clauses::resize(uint32_t atomCount) { watches_.resize(2 * size_t{atomCount}); }

void Clauses::attach(std::shared_ptr<const PackedClauses> packed) {
  LP2X_ASSERT(!packed_ && !packed->knows(Lit(kNone - Reason::FirstTernary)));
  packed_ = std::move(packed);
  packedLits_ = packed_->others().items().begin();
  packedClauses_.reserve(packed_->others().size());
  for (const Span<Lit> lits : packed_->others()) {
    if (lits.size() < 2) continue;
    watch(lits[0], lits[1], checkedCount(packedClauses_.size()) | kPacked);
    packedClauses_.push_back({lits[0].code() ^ lits[1].code(), static_cast<uint32_t>(lits.begin() - packedLits_),
                              static_cast<uint32_t>(lits.size()), 2});
  }
}

void Clauses::watch(Lit first, Lit second, uint32_t clause) {
  watches_.push(first, {second, clause});
  watches_.push(second, {first, clause});
}

Reason Clauses::add(Span<Lit> lits, uint32_t glue) {
  LP2X_ASSERT(lits.size() >= 2);
  if (lits.size() == 2) {
    ++watchedBinaries_;
    watch(lits[0], lits[1], kNone);
    return {Reason::Binary, lits[1].code()};
  }
  const uint32_t clause = checkedCount(words_.size());
  words_.resize(words_.size() + HeaderSize);
  setField(clause, Size, static_cast<uint32_t>(lits.size()));
  setField(clause, Glue, glue);
  setField(clause, Lives, glue <= tuning().middleTierGlue ? 2 : 0);
  setField(clause, SearchStart, 2);
  words_.insert(words_.end(), lits.begin(), lits.end());
  watch(lits[0], lits[1], clause);
  return {Reason::Clause, clause};
}

void Clauses::addAtRoot(Span<Lit> lits, uint32_t glue) {
  lits.size() == 2 ? void(waiting_.emplace_back(lits[0], lits[1])) : void(add(lits, glue));
}

/// The flat lists are made anew only if that costs a constant for each clause that they lack.
void Clauses::attachWaiting(const Trail& trail) {
  if ((waiting_.size() + watchedBinaries_) * tuning().reattachedPerWaiting >=
      inBinaries_.items().size() + watches_.size())
    return flattenBinaries(trail);
  for (const auto& [first, second] : std::exchange(waiting_, {})) add({first, second}, kGiven);
}

/// Leaves out the clauses that are satisfied at level 0.
void Clauses::flattenBinaries(const Trail& trail) {
  inBinaries_ = FlatLists<Lit>::grouped(watches_.size(), [&](auto emit) {
    const auto keep = [&](Lit lit, Lit other) {
      if (!trail.isTrue(lit) && !trail.isTrue(other)) emit(lit, other);
    };
    for (const Lit lit : upTo<Lit>(inBinaries_.size())) {
      for (const Lit other : inBinaries_[lit]) keep(lit, other);
    }
    for (const Lit lit : upTo<Lit>(watchedBinaries_ > 0 ? watches_.size() : 0)) {
      for (const auto [other, clause] : watches_[lit]) {
        if (clause == kNone) keep(lit, other);
      }
    }
    for (const auto& [first, second] : waiting_) {
      keep(first, second);
      keep(second, first);
    }
  });
  for (const Lit lit : upTo<Lit>(watchedBinaries_ > 0 ? watches_.size() : 0))
    watches_.eraseIf(lit, [](Watch watch) { return watch.clause == kNone; });
  watchedBinaries_ = 0;
  waiting_ = std::vector<std::pair<Lit, Lit>>();
}

inline Reason Clauses::propagateShort(Lit falsified, Trail& trail) {
  const bool isPacked = packed_ && packed_->knows(falsified);
  const Span<PackedClauses::Pair> ternaries =
      isPacked ? packed_->ternariesWith(falsified) : Span<PackedClauses::Pair>();
  const Span<Lit> packed = isPacked ? packed_->binariesWith(falsified) : Span<Lit>();
  const Span<Lit> own = index(falsified) < inBinaries_.size() ? inBinaries_[falsified] : Span<Lit>();
  visits_ += 1 + (packed.size() + own.size() + ternaries.size()) / 8;
  const auto propagateBinaries = [&](Span<Lit> others) -> Reason {
    for (const Lit other : others) {
      if (trail.isTrue(other)) continue;
      if (trail.isFalse(other)) return {Reason::Binary, other.code()};
      trail.assign(other, {Reason::Binary, falsified.code()});
    }
    return {};
  };
  if (const Reason conflict = propagateBinaries(packed)) return conflict;
  if (const Reason conflict = propagateBinaries(own)) return conflict;
  for (const auto [first, second] : ternaries) {
    if (!trail.hasFalseAndNoTrue(first, second)) continue;
    const auto [lost, last] = trail.isFalse(first) ? std::pair(first, second) : std::pair(second, first);
    if (trail.isFalse(last)) return Reason::ofTernary(first, second);
    trail.assign(last, Reason::ofTernary(falsified, lost));
  }
  return {};
}

// The next two functions look for another literal to watch, from where the last search ended (Gent). They make the
// other watched literal the blocker, or else a true one.

inline Clauses::Fate Clauses::visitStored(Lit falsified, Watch& watch, const Trail& trail) {
  Lit* const lits = &words_[watch.clause + HeaderSize];
  const Lit other = watch.blocker = Lit(lits[0].code() ^ lits[1].code() ^ falsified.code());
  if (trail.isTrue(other)) return Fate::Stays;
  const uint32_t size = field(watch.clause, Size);
  const uint32_t start = field(watch.clause, SearchStart);
  uint32_t place = start;
  while (place < size && trail.isFalse(lits[place])) ++place;
  if (place == size) {
    for (place = 2; place < start && trail.isFalse(lits[place]);) ++place;
    if (place == start) return Fate::Forces;
  }
  setField(watch.clause, SearchStart, place);
  const Lit found = lits[place];
  if (trail.isTrue(found)) {
    watch.blocker = found;
    return Fate::Stays;
  }
  lits[0] = other;
  lits[1] = found;
  lits[place] = falsified;
  watches_.push(found, watch);
  return Fate::Moves;
}

inline Clauses::Fate Clauses::visitPacked(Lit falsified, Watch& watch, const Trail& trail) {
  PackedClause& clause = packedClauses_[watch.clause - kPacked];
  const Lit other = watch.blocker = Lit(clause.watched ^ falsified.code());
  if (trail.isTrue(other)) return Fate::Stays;
  const Lit* const lits = packedLits_ + clause.first;
  uint32_t place = clause.searchStart;
  while (trail.isFalse(lits[place]) || lits[place] == other) {
    if (++place == clause.size) place = 0;
    if (place == clause.searchStart) return Fate::Forces;
  }
  clause.searchStart = place;
  if (trail.isTrue(lits[place])) {
    watch.blocker = lits[place];
    return Fate::Stays;
  }
  clause.watched = other.code() ^ lits[place].code();
  watches_.push(lits[place], watch);
  return Fate::Moves;
}

Reason Clauses::propagate(Lit falsified, Trail& trail) {
  Reason conflict = propagateShort(falsified, trail);
  const auto count = static_cast<uint32_t>(watches_[falsified].size());
  if (count == 0 || conflict) return conflict;
  visits_ += count / 8;
  const uint32_t first = watches_.firstOf(falsified);
  uint32_t kept = first;
  uint32_t next = first;
  while (next != first + count) {
    Watch watch = watches_.at(next++);
    if (trail.isTrue(watch.blocker)) {
      watches_.at(kept++) = watch;
      continue;
    }
    ++visits_;
    const Fate fate = watch.clause < kPacked  ? visitStored(falsified, watch, trail)
                      : watch.clause == kNone ? Fate::Forces
                                              : visitPacked(falsified, watch, trail);
    if (fate == Fate::Moves) continue;
    watches_.at(kept++) = watch;
    if (fate == Fate::Stays) continue;
    const bool isConflict = trail.isFalse(watch.blocker);
    const Reason reason = watch.clause < kPacked ? Reason{Reason::Clause, watch.clause}
                          : watch.clause == kNone
                              ? Reason{Reason::Binary, (isConflict ? watch.blocker : falsified).code()}
                              : Reason{Reason::Packed, watch.clause - kPacked};
    if (isConflict) {
      conflict = reason;
      break;
    }
    trail.assign(watch.blocker, reason);
  }
  while (next != first + count) watches_.at(kept++) = watches_.at(next++);
  watches_.shrink(falsified, kept - first);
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

void Clauses::reduce(const Trail& trail, Tracer* tracer) {
  LP2X_ASSERT(trail.level() == 0 && !hasWaiting());
  const std::vector<uint32_t> useless = uselessClauses();
  // A packed clause that is satisfied for good needs no watch any more.
  for (const Lit lit : upTo<Lit>(watches_.size()))
    watches_.eraseIf(lit, [&](Watch watch) { return watch.clause < kPacked || trail.isTrue(watch.blocker); });
  const size_t end = words_.size();
  size_t filled = 0;
  std::vector<Lit> lits;
  auto nextUseless = useless.begin();
  for (uint32_t clause = 0, following = 0; clause < end; clause = following) {
    following = next(clause);
    const bool isUseless = nextUseless != useless.end() && *nextUseless == clause;
    nextUseless += isUseless ? 1 : 0;
    const Span<Lit> all = (*this)[clause];
    const bool stays = !isUseless && field(clause, Lives) != kRetired &&
                       std::none_of(all.begin(), all.end(), [&](Lit lit) { return trail.isTrue(lit); });
    lits.clear();
    if (stays)
      std::copy_if(all.begin(), all.end(), std::back_inserter(lits), [&](Lit lit) { return trail.isOpen(lit); });
    if (tracer != nullptr && lits.size() < all.size() && glueOf(clause) != kGiven) {
      if (stays) traceShortening(all, lits, *tracer);
      tracer->forgotten(all);
    }
    if (!stays) continue;
    LP2X_ASSERT(lits.size() >= 2);
    if (lits.size() == 2) {
      add(lits, kGiven);
      continue;
    }
    // The clause moves down over those that are gone.
    const auto place = static_cast<uint32_t>(std::exchange(filled, filled + HeaderSize + lits.size()));
    for (const Field kept : {Glue, Lives}) setField(place, kept, field(clause, kept));
    setField(place, Size, static_cast<uint32_t>(lits.size()));
    setField(place, SearchStart, 2);
    std::copy(lits.begin(), lits.end(), words_.begin() + place + HeaderSize);
    watch(lits[0], lits[1], place);
  }
  words_.resize(filled);
  if (watchedBinaries_ > 0) flattenBinaries(trail);
  firstRecent_ = checkedCount(filled);
  visits_ += end / 8;
}

}  // namespace lp2x::core
