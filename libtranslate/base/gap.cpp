#include <algorithm>
#include <cmath>

#include "lp2x/results.h"

namespace lp2x {

std::optional<double> relativeGap(const std::vector<int64_t>& lowerBounds, const std::vector<int64_t>& costs) {
  const auto [bound, cost] = std::mismatch(lowerBounds.begin(), lowerBounds.end(), costs.begin(), costs.end());
  if (bound == lowerBounds.end() || cost == costs.end()) return std::nullopt;
  return *cost == 0 ? HUGE_VAL
                    : (static_cast<double>(*cost) - static_cast<double>(*bound)) / std::abs(static_cast<double>(*cost));
}

}  // namespace lp2x
