#pragma once

#include <optional>
#include <string>

namespace lp2x::core {

/// With a probability of at least 1 - delta, an estimate is off by a factor of at most 1 + epsilon.
struct Guarantee {
  double epsilon = 0.8;
  double delta = 0.2;
};

struct Count {
  enum Kind { Unknown, AtLeast, Approximate, Exact };

  Kind kind = Unknown;
  std::string digits = "0";              ///< in decimal, since there may be any number of them
  std::optional<Guarantee> guarantee{};  ///< of an estimate, if any is known

  bool isZero() const { return digits == "0"; }
};

}  // namespace lp2x::core
