#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace lp2x::core {

/// An exact fraction of any size. Most fit two words; only the others go to Boost.Multiprecision.
class Rational {
 public:
  Rational(int32_t whole = 0) : numerator_(whole) {}
  static Rational of(int64_t whole);
  /// Takes 3, -1.50, 2e-3 and 3/20.
  static std::optional<Rational> parse(std::string_view text);

  int sign() const { return numerator_ > 0 ? 1 : numerator_ < 0 ? -1 : 0; }
  bool isZero() const { return numerator_ == 0; }
  bool isWhole() const { return denominator_ == 1; }
  Rational abs() const { return sign() < 0 ? -*this : *this; }
  Rational floor() const;
  Rational inverse() const;
  /// The greatest fraction of which both are whole multiples.
  friend Rational commonMeasure(const Rational& a, const Rational& b);

  /// Nothing unless it is a whole number of 63 bits.
  std::optional<int64_t> toInteger() const { return isWhole() && !big_ ? std::optional(numerator_) : std::nullopt; }
  double toDouble() const;
  /// As 3/20, or as a whole number.
  std::string text() const;
  /// Rounded to so many places, without zeros at the end.
  std::string decimal(uint32_t places) const;

  Rational operator-() const;
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  friend Rational operator/(const Rational& a, const Rational& b) { return a * b.inverse(); }
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }

  /// Below 0 if the first is less.
  friend int compare(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b) { return compare(a, b) == 0; }
  friend bool operator!=(const Rational& a, const Rational& b) { return compare(a, b) != 0; }
  friend bool operator<(const Rational& a, const Rational& b) { return compare(a, b) < 0; }
  friend bool operator>(const Rational& a, const Rational& b) { return compare(a, b) > 0; }
  friend bool operator<=(const Rational& a, const Rational& b) { return compare(a, b) <= 0; }
  friend bool operator>=(const Rational& a, const Rational& b) { return compare(a, b) >= 0; }

 private:
  struct Big;

  // In lowest terms. With `big_`, they tell only the sign and whether it is whole.
  int64_t numerator_;
  int64_t denominator_ = 1;
  std::shared_ptr<const Big> big_;
};

}  // namespace lp2x::core
