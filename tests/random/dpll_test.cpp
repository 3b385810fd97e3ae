// The checker's DPLL, against all assignments.
#include "libtranslate/check/dpll.h"

#include <gtest/gtest.h>

#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

/// Each variable has one bit of `values`.
bool satisfiesAll(uint32_t values, Span<int> clauses) {
  bool isSatisfied = false;
  for (const int lit : clauses) {
    if (lit == 0 && !std::exchange(isSatisfied, false)) return false;
    if (lit != 0) isSatisfied = isSatisfied || ((values >> (std::abs(lit) - 1) & 1U) != 0) == (lit > 0);
  }
  return true;
}

TEST(RandomDpll, RefutesExactlyTheClausesWithoutAModelUnlessItGivesUp) {
  size_t refuted = 0;
  forEachSeed(3000, [&](uint32_t seed) {
    constexpr int kVariables = 6;
    Dice dice(seed);
    std::vector<int> clauses;
    for (int count = dice.between(0, 35); count > 0; --count) {
      for (int size = dice.between(2, 3); size > 0; --size) clauses.push_back(dice.lit(kVariables, 50));
      clauses.push_back(0);
    }
    bool hasModel = false;
    for (const uint32_t values : upTo(1U << kVariables)) hasModel = hasModel || satisfiesAll(values, clauses);
    ASSERT_EQ(isRefutedByDpll(clauses, kVariables, 1'000'000), !hasModel);
    ASSERT_FALSE(hasModel && isRefutedByDpll(clauses, kVariables, dice.between(0, 500)));
    refuted += hasModel ? 0 : 1;
  });
  EXPECT_GT(refuted, 300);
}

}  // namespace
}  // namespace lp2x::test
