// A DeltaRational is value + delta * d, for a positive d that is as small as need be. It lets the simplex treat a
// strict inequality as one that is not.
#pragma once

#include "libtranslate/base/rational.h"

namespace lp2x::core {

struct DeltaRational {
  Rational value{};
  Rational delta{};

  DeltaRational operator+(const DeltaRational& other) const { return {value + other.value, delta + other.delta}; }
  DeltaRational operator-(const DeltaRational& other) const { return {value - other.value, delta - other.delta}; }
  DeltaRational operator*(const Rational& factor) const { return {value * factor, delta * factor}; }

  bool isWhole() const { return delta.isZero() && value.isWhole(); }
  Rational floor() const { return value.isWhole() && delta.sign() < 0 ? value - 1 : value.floor(); }

  friend int compare(const DeltaRational& a, const DeltaRational& b) {
    const int order = compare(a.value, b.value);
    return order != 0 ? order : compare(a.delta, b.delta);
  }

  bool operator<(const DeltaRational& other) const { return compare(*this, other) < 0; }
};

}  // namespace lp2x::core
