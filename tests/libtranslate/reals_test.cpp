#include <gtest/gtest.h>

#include "libtranslate/reals/simplex.h"
#include "tests/support/random_programs.h"

namespace lp2x::test {
namespace {

using core::Rational;

Rational fraction(std::string_view text) { return Rational::parse(text).value_or(777); }

TEST(Rational, ReadsAndPrintsEveryForm) {
  const std::vector<std::pair<std::string, std::string>> forms{{"-1.50", "-3/2"},
                                                               {"+6/4", "3/2"},
                                                               {"2e-3", "1/500"},
                                                               {"010", "10"},
                                                               {".5", "1/2"},
                                                               {"-0", "0"},
                                                               {"1.5E20", "150000000000000000000"},
                                                               {"-9223372036854775808", "-9223372036854775808"}};
  for (const auto& [text, printed] : forms) EXPECT_EQ(fraction(text).text(), printed);
  for (const char* text : {"", ".", "1/0", "1/-2", "e5", "1e", "1.2.3", "0x10", "1e9999", " 1", "inf"})
    EXPECT_FALSE(Rational::parse(text)) << text;
}

TEST(Rational, RoundsToDecimalsAndDoubles) {
  EXPECT_EQ(fraction("-2/3").decimal(2), "-0.67");
  EXPECT_EQ(fraction("-1/300").decimal(2), "0");
  EXPECT_EQ(fraction("999/10").decimal(0), "100");
  EXPECT_EQ(fraction("1/8").decimal(6), "0.125");
  EXPECT_DOUBLE_EQ(fraction("-1.25e40").toDouble(), -1.25e40);
  EXPECT_DOUBLE_EQ(fraction("3e-40").toDouble(), 3e-40);
}

/// The numbers lie around the edge between one word and several.
TEST(Rational, KeepsTheLawsOfAField) {
  Dice dice(1);
  const auto whole = [&] {
    return Rational::of(std::numeric_limits<int64_t>::max() >> dice.among<int>({0, 1, 31, 32, 60})) +
           dice.between(0, 2);
  };
  const auto draw = [&] { return whole() * dice.between(-2, 2) / whole(); };
  for (int round = 0; round < 5000; ++round) {
    const std::array<Rational, 3> drawn{draw(), draw(), draw()};
    const auto& [a, b, c] = drawn;
    ASSERT_EQ(((a + b) * c).text(), (a * c + b * c).text());
    ASSERT_EQ((a + b - b).text(), a.text());
    ASSERT_EQ(fraction((a * b).text()).text(), (b * a).text());
    ASSERT_EQ(a<b, (b - a).sign()> 0);
    ASSERT_TRUE(a.floor() <= a && a < a.floor() + 1 && a.floor().isWhole());
    ASSERT_TRUE(a.isZero() || ((a / commonMeasure(a, b)).isWhole() && (b / commonMeasure(a, b)).isWhole()));
  }
}

/// Beale's program, on which the plain simplex method cycles.
TEST(Simplex, EndsOnADegenerateProgram) {
  core::Simplex simplex(4);
  const std::vector<std::pair<std::vector<core::RealFactor>, Rational>> rows{
      {{{0, 1}, {1, -240}, {2, fraction("-0.16")}, {3, 36}}, 0},
      {{{0, 1}, {1, -180}, {2, fraction("-0.04")}, {3, 6}}, 0},
      {{{2, 1}}, 1}};
  for (const auto& [terms, bound] : rows)
    ASSERT_TRUE(simplex.impose(simplex.boundOf({core::kTrue, terms, bound, false}), 0));
  for (const uint32_t variable : {0U, 1U, 2U, 3U}) ASSERT_TRUE(simplex.impose({variable, false, {}}, 0));
  const core::RealFactor cost = simplex.variableFor({{0, fraction("-0.75")}, {1, 150}, {2, fraction("-0.02")}, {3, 6}});
  ASSERT_EQ(simplex.check(), core::Verdict::Satisfiable);
  ASSERT_EQ(simplex.minimize(cost), core::Simplex::Ending::Least);
  EXPECT_EQ((simplex.valueOf(cost.variable).value * cost.factor).text(), "-1/20");
}

}  // namespace

}  // namespace lp2x::test
