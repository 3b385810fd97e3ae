#include "libtranslate/base/rational.h"

#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <numeric>

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/numbers.h"

namespace lp2x::core {
namespace {

using BigInt = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

constexpr int64_t kLargestSmall = std::numeric_limits<int64_t>::max();

bool isSmall(Wide number) { return -kLargestSmall <= number && number <= kLargestSmall; }

std::optional<BigInt> parseDigits(std::string_view digits) {
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  // A leading zero would make it octal.
  return BigInt(std::string(digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1))));
}

/// Takes a sign off the text, and returns whether that was a minus.
bool takeSign(std::string_view& text) {
  const bool isNegative = text.substr(0, 1) == "-";
  if (isNegative || text.substr(0, 1) == "+") text.remove_prefix(1);
  return isNegative;
}

}  // namespace

struct Rational::Big {
  BigInt numerator;
  BigInt denominator;

  /// The spare one holds it if the number is small.
  static const Big& of(const Rational& number, Big& spare) {
    return number.big_ ? *number.big_ : spare = {number.numerator_, number.denominator_};
  }

  /// Both are in lowest terms.
  static Rational make(BigInt numerator, BigInt denominator) {
    Rational result;
    if (numerator == 0) return result;
    if (numerator <= kLargestSmall && numerator >= -kLargestSmall && denominator <= kLargestSmall)
      return small(numerator.convert_to<int64_t>(), denominator.convert_to<int64_t>());
    result.numerator_ = numerator.sign();
    result.denominator_ = denominator == 1 ? 1 : 2;
    result.big_ = std::make_shared<const Big>(Big{std::move(numerator), std::move(denominator)});
    return result;
  }

  static Rational small(Wide numerator, Wide denominator) {
    Rational result;
    result.numerator_ = static_cast<int64_t>(numerator);
    result.denominator_ = numerator == 0 ? 1 : static_cast<int64_t>(denominator);
    return result;
  }

  static Rational reduced(const BigInt& numerator, const BigInt& denominator) {
    const BigInt divisor = gcd(numerator, denominator);
    return make(numerator / divisor, denominator / divisor);
  }
};

Rational Rational::of(int64_t whole) { return Big::make(whole, 1); }

std::optional<Rational> Rational::parse(std::string_view text) {
  constexpr int kLargestExponent = 1'000;
  const int sign = takeSign(text) ? -1 : 1;
  if (const size_t slash = text.find('/'); slash != std::string_view::npos) {
    const std::optional<BigInt> above = parseDigits(text.substr(0, slash));
    const std::optional<BigInt> below = parseDigits(text.substr(slash + 1));
    return above && below && *below != 0 ? std::optional(Big::reduced(sign * *above, *below)) : std::nullopt;
  }
  int64_t exponent = 0;
  if (const size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view rest = text.substr(mark + 1);
    const bool isNegative = takeSign(rest);
    const std::optional<BigInt> power = parseDigits(rest);
    if (!power || *power > kLargestExponent) return std::nullopt;
    exponent = power->convert_to<int64_t>() * (isNegative ? -1 : 1);
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const size_t point = digits.find('.'); point != std::string::npos)
    exponent -= static_cast<int64_t>(digits.erase(point, 1).size() - point);
  const std::optional<BigInt> mantissa = parseDigits(digits);
  if (!mantissa) return std::nullopt;
  const BigInt scale = pow(BigInt(10), static_cast<unsigned>(std::abs(exponent)));
  return exponent < 0 ? Big::reduced(sign * *mantissa, scale) : Big::make(sign * *mantissa * scale, 1);
}

Rational Rational::floor() const {
  if (!big_) return Big::small(divideDown(numerator_, denominator_), 1);
  return isWhole() ? *this : Big::make(big_->numerator / big_->denominator - (sign() < 0 ? 1 : 0), 1);
}

Rational Rational::inverse() const {
  LP2X_ASSERT(!isZero());
  if (!big_) return Big::small(sign() * denominator_, sign() * numerator_);
  return Big::make(sign() * big_->denominator, sign() * big_->numerator);
}

Rational commonMeasure(const Rational& a, const Rational& b) {
  using Big = Rational::Big;
  if (!a.big_ && !b.big_ && a.isWhole() && b.isWhole()) return Big::small(std::gcd(a.numerator_, b.numerator_), 1);
  std::array<Big, 2> spare;
  const Big& x = Big::of(a, spare[0]);
  const Big& y = Big::of(b, spare[1]);
  return Big::make(gcd(x.numerator, y.numerator), x.denominator / gcd(x.denominator, y.denominator) * y.denominator);
}

double Rational::toDouble() const {
  if (!big_) return static_cast<double>(static_cast<long double>(numerator_) / static_cast<long double>(denominator_));
  // Each is cut to its leading bits.
  const auto split = [](const BigInt& number) {
    constexpr int kBits = 60;
    const BigInt size = number < 0 ? -number : number;
    const int shift = std::max(static_cast<int>(msb(size)) - kBits, 0);
    return std::pair(static_cast<long double>((size >> shift).convert_to<uint64_t>()), shift);
  };
  const auto [above, aboveShift] = split(big_->numerator);
  const auto [below, belowShift] = split(big_->denominator);
  return sign() * std::ldexp(static_cast<double>(above / below), aboveShift - belowShift);
}

std::string Rational::text() const {
  const std::string above = big_ ? big_->numerator.str() : std::to_string(numerator_);
  return isWhole() ? above : above + '/' + (big_ ? big_->denominator.str() : std::to_string(denominator_));
}

std::string Rational::decimal(uint32_t places) const {
  const Rational scaled = (abs() * Big::make(pow(BigInt(10), places), 1) + Big::small(1, 2)).floor();
  std::string digits = scaled.text();
  digits.insert(0, places + 1 - std::min<size_t>(digits.size(), places + 1), '0');
  digits.insert(digits.size() - places, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return sign() < 0 && !scaled.isZero() ? '-' + digits : digits;
}

Rational Rational::operator-() const {
  return big_ ? Big::make(-big_->numerator, big_->denominator) : Big::small(-numerator_, denominator_);
}

/// Both sums keep their numbers small as Knuth says (The Art of Computer Programming, 4.5.1).
Rational operator+(const Rational& a, const Rational& b) {
  using Big = Rational::Big;
  if (a.isZero() || b.isZero()) return a.isZero() ? b : a;
  if (!a.big_ && !b.big_) {
    const int64_t shared = a.isWhole() || b.isWhole() ? 1 : std::gcd(a.denominator_, b.denominator_);
    Wide above = Wide{a.numerator_} * (b.denominator_ / shared) + Wide{b.numerator_} * (a.denominator_ / shared);
    const int64_t divisor = shared == 1 ? 1 : std::gcd(static_cast<int64_t>(above % shared), shared);
    if (divisor > 1) above /= divisor;
    const Wide below = Wide{a.denominator_ / shared} * (b.denominator_ / divisor);
    if (isSmall(above) && isSmall(below)) return Big::small(above, below);
  }
  std::array<Big, 2> spare;
  const Big& x = Big::of(a, spare[0]);
  const Big& y = Big::of(b, spare[1]);
  const BigInt shared = gcd(x.denominator, y.denominator);
  const BigInt rest = x.denominator / shared;
  const BigInt above = x.numerator * (y.denominator / shared) + y.numerator * rest;
  const BigInt divisor = gcd(above, shared);
  return Big::make(above / divisor, rest * (y.denominator / divisor));
}

Rational operator*(const Rational& a, const Rational& b) {
  using Big = Rational::Big;
  if (a.isZero() || b.isZero()) return {};
  if (!a.big_ && !b.big_) {
    const int64_t first = b.isWhole() ? 1 : std::gcd(a.numerator_, b.denominator_);
    const int64_t second = a.isWhole() ? 1 : std::gcd(b.numerator_, a.denominator_);
    const Wide above = Wide{a.numerator_ / first} * (b.numerator_ / second);
    const Wide below = Wide{a.denominator_ / second} * (b.denominator_ / first);
    if (isSmall(above) && isSmall(below)) return Big::small(above, below);
  }
  std::array<Big, 2> spare;
  const Big& x = Big::of(a, spare[0]);
  const Big& y = Big::of(b, spare[1]);
  const BigInt first = gcd(x.numerator, y.denominator);
  const BigInt second = gcd(y.numerator, x.denominator);
  return Big::make(x.numerator / first * (y.numerator / second), x.denominator / second * (y.denominator / first));
}

int compare(const Rational& a, const Rational& b) {
  using Big = Rational::Big;
  if (!a.big_ && !b.big_) {
    const Wide excess = Wide{a.numerator_} * b.denominator_ - Wide{b.numerator_} * a.denominator_;
    return excess > 0 ? 1 : excess < 0 ? -1 : 0;
  }
  if (a.sign() != b.sign()) return a.sign() - b.sign();
  std::array<Big, 2> spare;
  const Big& x = Big::of(a, spare[0]);
  const Big& y = Big::of(b, spare[1]);
  return (x.numerator * y.denominator).compare(y.numerator * x.denominator);
}

}  // namespace lp2x::core
