// Activity is the decision heuristic VSIDS. It keeps the variables in a heap, with the one first that took part in the
// most recent conflicts. Variables that have been in none follow by their numbers, and need no place in the heap. The
// levels of #heuristic rank above all that.
#pragma once

#include <algorithm>

#include "libtranslate/base/ids.h"
#include "libtranslate/base/interner.h"

namespace lp2x::core {

/// Returns a number from 0 up to 1 that looks random, but is the same in every run.
inline double randomFraction(uint32_t seed, Atom atom) {
  constexpr size_t kSteps = 1 << 20U;
  return static_cast<double>(MixingHash{}(pairKey(seed, index(atom))) % kSteps) / kSteps;
}

class Activity {
 public:
  void resize(uint32_t atomCount) {
    const uint32_t old = scores_.size();
    scores_.resize(atomCount);
    places_.resize(atomCount, kNone);
    if (isModified_) modifications_.resize(atomCount);
    for (const Atom atom : IdRange<Atom>(old, atomCount)) insert(atom);
  }

  bool empty() const { return heap_.empty() && firstIdle_ >= scores_.size(); }
  Atom top() const { return isIdleNext() ? Atom{firstIdle_} : heap_[0].atom; }
  double scoreOf(Atom atom) const { return scores_[atom]; }
  bool comesBefore(Atom a, Atom b) const { return entryOf(a).comesBefore(entryOf(b)); }

  void insert(Atom atom) {
    if (isIdle(atom)) return void(firstIdle_ = std::min(firstIdle_, index(atom)));
    if (places_[atom] != kNone) return;
    heap_.emplace_back();
    moveUp(entryOf(atom), static_cast<uint32_t>(heap_.size() - 1));
  }

  /// Removes the first variable.
  void pop() {
    if (!isIdleNext()) return popHeap();
    ++firstIdle_;
    skipLate();
  }

  void bump(Atom atom, double times = 1) {
    if (isModified_) times *= modifications_[atom].factor;
    const bool wasIdle = std::exchange(scores_[atom], scores_[atom] + times * increment_) == 0;
    if (places_[atom] != kNone) {
      moveUp(entryOf(atom), places_[atom]);
    } else if (wasIdle) {
      insert(atom);
    }
  }

  /// Puts the variable before all of a lower level, and multiplies its later bumps. `offset` is added to its score.
  void modify(Atom atom, int32_t level, int32_t factor, double offset = 0) {
    if (!std::exchange(isModified_, true)) modifications_.resize(scores_.size());
    const bool isWaiting = places_[atom] != kNone || (isIdle(atom) && index(atom) >= firstIdle_);
    if (places_[atom] != kNone) {
      moveUp({std::numeric_limits<double>::infinity(), atom, std::numeric_limits<int32_t>::max()}, places_[atom]);
      popHeap();
    }
    modifications_[atom] = {level, std::max(factor, 0)};
    scores_[atom] += offset * increment_;
    if (isWaiting) insert(atom);
    skipLate();
  }

  /// Makes all bumps so far count for less.
  void decay(double factor) {
    constexpr double kLargest = 1e150;
    if ((increment_ /= factor) < kLargest) return;
    for (const Atom atom : scores_.ids()) scores_[atom] /= kLargest;
    for (Entry& entry : heap_) entry.score /= kLargest;
    increment_ /= kLargest;
  }

 private:
  struct Entry {
    double score;
    Atom atom;
    int32_t level;

    /// A negative level or score puts a variable behind the idle ones.
    bool isLate() const { return level < 0 || (level == 0 && score < 0); }

    /// Compares two entries without a branch on the scores, which the processor could not predict.
    bool comesBefore(Entry other) const {
      if (level != other.level) return level > other.level;
      return static_cast<bool>(static_cast<int>(score > other.score) |
                               (static_cast<int>(score >= other.score) & static_cast<int>(atom < other.atom)));
    }
  };

  struct Modification {
    int32_t level = 0;
    int32_t factor = 1;
  };

  Entry entryOf(Atom atom) const { return {scores_[atom], atom, isModified_ ? modifications_[atom].level : 0}; }
  bool isIdle(Atom atom) const { return scores_[atom] == 0 && (!isModified_ || modifications_[atom].level == 0); }
  bool isIdleNext() const { return heap_.empty() || (isModified_ && heap_[0].isLate() && firstIdle_ < scores_.size()); }

  void skipLate() {
    while (isModified_ && firstIdle_ < scores_.size() && entryOf(Atom{firstIdle_}).isLate()) ++firstIdle_;
  }

  void put(Entry entry, uint32_t place) { heap_[places_[entry.atom] = place] = entry; }

  /// The gap sinks to a leaf, where the last entry most likely belongs, which takes half
  /// the comparisons.
  void popHeap() {
    places_[heap_[0].atom] = kNone;
    const Entry last = heap_.back();
    heap_.pop_back();
    const auto size = static_cast<uint32_t>(heap_.size());
    if (size == 0) return;
    uint32_t gap = 0;
    for (uint32_t child = 1; child < size; child = 2 * gap + 1) {
      if (child + 1 < size) child += static_cast<uint32_t>(heap_[child + 1].comesBefore(heap_[child]));
      put(heap_[child], std::exchange(gap, child));
    }
    moveUp(last, gap);
  }

  void moveUp(Entry entry, uint32_t place) {
    for (; place > 0 && entry.comesBefore(heap_[(place - 1) / 2]); place = (place - 1) / 2)
      put(heap_[(place - 1) / 2], place);
    put(entry, place);
  }

  Table<Atom, double> scores_;
  Table<Atom, uint32_t> places_;
  std::vector<Entry> heap_;
  Table<Atom, Modification> modifications_;
  bool isModified_ = false;
  uint32_t firstIdle_ = 0;
  double increment_ = 1;
};

}  // namespace lp2x::core
