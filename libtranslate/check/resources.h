// Usage adds up what tasks use of one resource over time, for the check of &cumulative and &disjoint.
#pragma once

#include <algorithm>

#include "libtranslate/base/numbers.h"

namespace lp2x::core {

class Usage {
 public:
  void add(Wide start, Weight length, Weight use) {
    changes_.emplace_back(start, use);
    changes_.emplace_back(start + length, -use);
  }

  /// Returns the highest use at any time. A task that ends does not overlap one that starts at the same time.
  Weight peak() {
    std::sort(changes_.begin(), changes_.end());
    Weight peak = 0;
    Weight now = 0;
    for (const auto& [time, change] : changes_) peak = std::max(peak, now += change);
    return peak;
  }

 private:
  std::vector<std::pair<Wide, Weight>> changes_;
};

}  // namespace lp2x::core
