// Rational is an exact fraction of any size, so that results over reals never rest on rounding. Most fractions fit two
// words, and only the others go to Boost.Multiprecision.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace lp2x::core {

class Rational {
 public:
  Rational(int32_t whole = 0) : numerator_(whole) {}
  static Rational of(int64_t whole);
  /// Parses numbers such as 3, -1.50, 2e-3 and 3/20.
  static std::optional<Rational> parse(std::string_view text);

  int sign() const { return numerator_ > 0 ? 1 : numerator_ < 0 ? -1 : 0; }
  bool isZero() const { return numerator_ == 0; }
  bool isWhole() const { return denominator_ == 1; }
  Rational abs() const { return sign() < 0 ? -*this : *this; }
  Rational floor() const;
  Rational inverse() const;
  /// Returns the greatest fraction of which both arguments are integer multiples.
  friend Rational commonMeasure(const Rational& a, const Rational& b);

  /// Returns nothing unless the fraction is an integer of 63 bits.
  std::optional<int64_t> toInteger() const { return isWhole() && !big_ ? std::optional(numerator_) : std::nullopt; }
  double toDouble() const;
  /// Prints the fraction as 3/20, or as an integer.
  std::string text() const;
  /// Rounds the fraction to this many places, and prints it without zeros at the end.
  std::string decimal(uint32_t places) const;

  Rational operator-() const;
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  friend Rational operator/(const Rational& a, const Rational& b) { return a * b.inverse(); }
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }

  /// Returns a negative number if `a` is less, 0 if both are equal, and a positive number otherwise.
  friend int compare(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b) { return compare(a, b) == 0; }
  friend bool operator!=(const Rational& a, const Rational& b) { return compare(a, b) != 0; }
  friend bool operator<(const Rational& a, const Rational& b) { return compare(a, b) < 0; }
  friend bool operator>(const Rational& a, const Rational& b) { return compare(a, b) > 0; }
  friend bool operator<=(const Rational& a, const Rational& b) { return compare(a, b) <= 0; }
  friend bool operator>=(const Rational& a, const Rational& b) { return compare(a, b) >= 0; }

 private:
  struct Big;

  // The fraction is in lowest terms. If `big_` is set, these two tell only its sign and whether it is an integer.
  int64_t numerator_;
  int64_t denominator_ = 1;
  std::shared_ptr<const Big> big_;
};

}  // namespace lp2x::core
