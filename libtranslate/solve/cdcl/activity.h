#pragma once

#include <algorithm>

#include "libtranslate/base/ids.h"

namespace lp2x::core {

/// The variables in a heap, the one that took part in the most recent conflicts first (VSIDS). Those that have
/// been in none follow by their numbers, and need no place in the heap.
class Activity {
 public:
  void resize(uint32_t atomCount) {
    const uint32_t old = scores_.size();
    scores_.resize(atomCount);
    places_.resize(atomCount, kNone);
    for (const Atom atom : IdRange<Atom>(old, atomCount)) insert(atom);
  }

  bool empty() const { return heap_.empty() && firstIdle_ >= scores_.size(); }
  Atom top() const { return heap_.empty() ? Atom{firstIdle_} : heap_[0].atom; }
  double scoreOf(Atom atom) const { return scores_[atom]; }
  bool comesBefore(Atom a, Atom b) const { return Entry{scores_[a], a}.comesBefore({scores_[b], b}); }

  void insert(Atom atom) {
    if (scores_[atom] == 0) return void(firstIdle_ = std::min(firstIdle_, index(atom)));
    if (places_[atom] != kNone) return;
    heap_.emplace_back();
    moveUp({scores_[atom], atom}, static_cast<uint32_t>(heap_.size() - 1));
  }

  /// The gap sinks to a leaf, where the last entry most likely belongs. That takes half the comparisons.
  void pop() {
    if (heap_.empty()) return void(++firstIdle_);
    places_[top()] = kNone;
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

  void bump(Atom atom, double times = 1) {
    const bool wasIdle = std::exchange(scores_[atom], scores_[atom] + times * increment_) == 0;
    if (places_[atom] != kNone) {
      moveUp({scores_[atom], atom}, places_[atom]);
    } else if (wasIdle) {
      insert(atom);
    }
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

    /// Without a branch, which could not be predicted.
    bool comesBefore(Entry other) const {
      return static_cast<bool>(static_cast<int>(score > other.score) |
                               (static_cast<int>(score >= other.score) & static_cast<int>(atom < other.atom)));
    }
  };

  void put(Entry entry, uint32_t place) { heap_[places_[entry.atom] = place] = entry; }

  void moveUp(Entry entry, uint32_t place) {
    for (; place > 0 && entry.comesBefore(heap_[(place - 1) / 2]); place = (place - 1) / 2)
      put(heap_[(place - 1) / 2], place);
    put(entry, place);
  }

  Table<Atom, double> scores_;
  Table<Atom, uint32_t> places_;
  std::vector<Entry> heap_;
  uint32_t firstIdle_ = 0;
  double increment_ = 1;
};

}  // namespace lp2x::core
