// The IntegerTrail holds the current bounds of the integer variables, and the order in which they were raised. A bound
// needs no literal to be on it, which is what lets ranges be wide.
#pragma once

#include "libtranslate/base/numbers.h"

namespace lp2x::core {

/// A view is an integer variable or its negation, so that an upper bound is a lower one too.
enum class View : uint32_t {};

constexpr uint32_t index(View view) { return static_cast<uint32_t>(view); }
constexpr View viewOf(Number variable, bool isNegated) { return View{2 * index(variable) + (isNegated ? 1 : 0)}; }
constexpr View operator-(View view) { return View{index(view) ^ 1U}; }
constexpr bool isNegated(View view) { return index(view) % 2 == 1; }

class IntegerTrail {
 public:
  struct Raise {
    View view;
    uint32_t inequality;
    uint32_t previous;  ///< the last raise of this view before; kNone for its bound at level 0
    uint32_t parent;    ///< the raise of another view, with which this bound would rise one for one; or kNone
    uint32_t level;
    uint32_t repeats;  ///< earlier raises of the view in the same propagation
    Weight before;
  };

  void addVariable(Range range) {
    bounds_.add(range.least);
    bounds_.add(-range.most);
    latest_.resize(bounds_.size(), kNone);
  }

  uint32_t viewCount() const { return bounds_.size(); }
  Weight least(View view) const { return bounds_[view]; }
  Weight most(View view) const { return -bounds_[-view]; }
  uint32_t latest(View view) const { return latest_[view]; }
  uint32_t size() const { return static_cast<uint32_t>(raises_.size()); }
  const Raise& operator[](uint32_t position) const { return raises_[position]; }

  /// Returns the bound that the view had when the trail had this size.
  Weight leastAt(View view, uint32_t size) const {
    Weight bound = bounds_[view];
    for (uint32_t at = latest_[view]; at != kNone && at >= size; at = raises_[at].previous) bound = raises_[at].before;
    return bound;
  }

  /// Returns the raise by which the view first reached the value, or kNone if it did at level 0.
  uint32_t firstReaching(View view, Weight value) const {
    uint32_t at = latest_[view];
    while (at != kNone && raises_[at].before >= value) at = raises_[at].previous;
    return at;
  }

  void push(const Raise& raise, Weight bound) {
    latest_[raise.view] = size();
    bounds_[raise.view] = bound;
    raises_.push_back(raise);
  }

  void backtrack(uint32_t level) {
    for (; !raises_.empty() && raises_.back().level > level; raises_.pop_back()) {
      bounds_[raises_.back().view] = raises_.back().before;
      latest_[raises_.back().view] = raises_.back().previous;
    }
  }

  /// Forgets the raises at level 0, where bounds hold for good.
  void forgetRaises() {
    for (const Raise& raise : raises_) latest_[raise.view] = kNone;
    raises_.clear();
  }

 private:
  Table<View, Weight> bounds_;
  Table<View, uint32_t> latest_;
  std::vector<Raise> raises_;
};

}  // namespace lp2x::core
