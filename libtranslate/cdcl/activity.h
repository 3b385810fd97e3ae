#pragma once

#include "libtranslate/base/ids.h"

namespace lp2x::core {

/// The variables in a heap, the one that took part in the most recent conflicts first (VSIDS).
class Activity {
 public:
  void resize(uint32_t atomCount) {
    const uint32_t old = scores_.size();
    scores_.resize(atomCount);
    places_.resize(atomCount, kNone);
    for (const Atom atom : IdRange<Atom>(old, atomCount)) insert(atom);
  }

  bool empty() const { return heap_.empty(); }
  Atom top() const { return heap_[0]; }
  double scoreOf(Atom atom) const { return scores_[atom]; }
  bool comesBefore(Atom a, Atom b) const { return scores_[a] > scores_[b] || (scores_[a] == scores_[b] && a < b); }

  void insert(Atom atom) {
    if (places_[atom] != kNone) return;
    heap_.push_back(atom);
    moveUp(atom, static_cast<uint32_t>(heap_.size() - 1));
  }

  void pop() {
    places_[heap_[0]] = kNone;
    const Atom last = heap_.back();
    heap_.pop_back();
    if (!heap_.empty()) moveDown(last);
  }

  void bump(Atom atom, double times = 1) {
    scores_[atom] += times * increment_;
    if (places_[atom] != kNone) moveUp(atom, places_[atom]);
  }

  /// Makes all bumps so far count for less.
  void decay(double factor) {
    constexpr double kLargest = 1e150;
    if ((increment_ /= factor) < kLargest) return;
    for (const Atom atom : scores_.ids()) scores_[atom] /= kLargest;
    increment_ /= kLargest;
  }

 private:
  void put(Atom atom, uint32_t place) { heap_[places_[atom] = place] = atom; }

  void moveUp(Atom atom, uint32_t place) {
    for (; place > 0 && comesBefore(atom, heap_[(place - 1) / 2]); place = (place - 1) / 2) {
      put(heap_[(place - 1) / 2], place);
    }
    put(atom, place);
  }

  void moveDown(Atom atom) {
    uint32_t place = 0;
    for (uint32_t child = 1; child < heap_.size(); child = 2 * place + 1) {
      if (child + 1 < heap_.size() && comesBefore(heap_[child + 1], heap_[child])) ++child;
      if (!comesBefore(heap_[child], atom)) break;
      put(heap_[child], place);
      place = child;
    }
    put(atom, place);
  }

  Table<Atom, double> scores_;
  Table<Atom, uint32_t> places_;
  std::vector<Atom> heap_;
  double increment_ = 1;
};

}  // namespace lp2x::core
