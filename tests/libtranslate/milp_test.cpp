#include <gmock/gmock.h>

#include "libtranslate/check/checker.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/milp/rounding.h"
#include "libtranslate/milp/scaling.h"
#include "tests/support/harness.h"
#include "tests/support/layered_programs.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

constexpr int kVariables = 9;

std::vector<Model> allModels() {
  std::vector<Model> models(1U << kVariables, Model(kVariables + 1));
  for (const uint32_t bits : upTo(models.size())) {
    for (int i = 0; i < kVariables; ++i) models[bits].set(litOfNumber((bits >> i & 1U) != 0 ? i + 1 : -i - 1));
  }
  return models;
}

AtLeast randomConstraint(Dice& dice) {
  AtLeast constraint{{}, dice.between(0, 1)};
  for (const int weight : randomWeights(dice, kVariables, dice.among<int>({12, 100'000, 2'000'000'000}))) {
    constraint.terms.push_back({litOfNumber(static_cast<int>(constraint.terms.size()) + 1), weight});
    constraint.needed += dice.chance(50) ? weight : 0;
  }
  return constraint;
}

bool holds(const AtLeast& constraint, const Model& model) {
  return valueIn(model, constraint.terms) >= constraint.needed;
}

TEST(Scaling, ShrinkingKeepsTheSolutionsAndRelaxingLosesNone) {
  forEachSeed(500, [](uint32_t seed) {
    Dice dice(seed);
    const AtLeast original = randomConstraint(dice);
    AtLeast shrunk = original;
    shrinkWeights(shrunk);
    AtLeast rounded = original;
    relaxWeights(rounded, 50);
    EXPECT_LE(heaviestWeight(rounded.terms), 50);
    for (const Model& model : allModels()) {
      ASSERT_EQ(holds(shrunk, model), holds(original, model));
      ASSERT_GE(holds(rounded, model), holds(original, model));
    }
  });
}

TEST(Scaling, RescalingKeepsTheOrderAndConvertsBounds) {
  forEachSeed(300, [](uint32_t seed) {
    Dice dice(seed);
    const AtLeast original = randomConstraint(dice);
    std::vector<WeightedLit> small = original.terms;
    const Rescaling rescaling(small);
    const std::vector<Model> models = allModels();
    const Model& pivot = models[dice.between(0, (1 << kVariables) - 1)];
    const Weight smallBound = valueIn(pivot, small) + dice.between(-1, 1);
    for (const Model& model : models) {
      ASSERT_EQ(valueIn(model, small) < valueIn(pivot, small),
                valueIn(model, original.terms) < valueIn(pivot, original.terms));
      ASSERT_EQ(valueIn(model, small) >= smallBound, valueIn(model, original.terms) >= rescaling.toOld(smallBound));
    }
  });
}

TEST(Scaling, NearlyEqualWeightsBecomeSmall) {
  std::vector<WeightedLit> terms{
      {litOfNumber(1), 700'000'003}, {litOfNumber(2), 700'000'000}, {litOfNumber(3), 699'999'999}};
  const Rescaling rescaling(terms);
  EXPECT_THAT(terms, testing::ElementsAre(WeightedLit{litOfNumber(1), 8}, WeightedLit{litOfNumber(2), 5},
                                          WeightedLit{litOfNumber(3), 4}));
}

TEST(Rounding, ACutRemovesTheNearMissAndNoModel) {
  forEachSeed(200, [](uint32_t seed) {
    Dice dice(seed);
    AtLeast constraint = randomConstraint(dice);
    Formula exact;
    exact.atomCount = kVariables + 1;
    exact.addLinear(dice.chance(50) ? kTrue : litOfNumber(dice.lit(kVariables, 50)), exact.addSum(constraint.terms),
                    dice.chance(50) ? Relation::AtLeast : Relation::AtMost, constraint.needed);
    if (exact.linears.empty()) return;
    const std::vector<Model> models = allModels();
    const Model& candidate = models[dice.between(0, (1 << kVariables) - 1)];
    Formula cuts;
    EXPECT_EQ(cutOffNearMiss(exact, candidate, cuts), checkFormula(exact, candidate).has_value());
    EXPECT_EQ(checkFormula(cuts, candidate).has_value(), checkFormula(exact, candidate).has_value());
    for (const Model& model : models) ASSERT_TRUE(checkFormula(exact, model) || !checkFormula(cuts, model));
  });
}

size_t rowCount(const std::string& lp) {
  const std::string rows = lp.substr(0, std::min(lp.find("\nBounds"), lp.find("\nBinary")));
  return std::count(rows.begin(), rows.end(), '=');
}

std::string knapsack(int unit) {
  return fmt::format(
      "w(I,(I*I*7919+I*104729)\\9973*{0}+I*I\\{0}) :- I=1..40. {{p(I)}} :- w(I,_). :- #sum{{W,I : p(I), w(I,W)}} > "
      "40000*{0}. "
      "#maximize{{I*I\\17+1,I : p(I)}}. #show p/1.",
      unit);
}

TEST(MilpRows, AKnapsackWithACapacityInTheMillionsIsOneRow) {
  const std::string lp = translated(ground(knapsack(199)), "lp");
  // The other row makes the variable of the constant cost true.
  EXPECT_EQ(rowCount(lp), 2);
  EXPECT_THAT(lp, HasSubstr("integrality tolerance of at most 1e-08"));
}

TEST(MilpRows, AHeavierOneIsSplitIntoDigitsWithIntegerCarries) {
  const std::string aspif = ground(knapsack(9001));
  const std::string lp = translated(aspif, "lp");
  EXPECT_EQ(rowCount(lp), 3);
  EXPECT_THAT(lp, testing::AllOf(HasSubstr("General\n k0\n"), testing::Not(HasSubstr("tolerance"))));
  EXPECT_EQ(decoded(lp, runOn({"glpsol", "--lp", "FILE", "-w", "OUT"}, lp)).last.costs,
            solve(aspif, "highs", {}, {}).last.costs);
}

double roundedOptimum(const std::string& source, bool simplify) {
  Options options;
  options.simplify = simplify;
  const std::string report =
      runOn({"glpsol", "--lp", "FILE", "--nomip", "-o", "OUT"}, translated(ground(source), "lp", options));
  return std::stod(report.substr(report.find("cost = ") + 7));
}

/// The relaxation of the plain completion stays below the optimum, and the tightened one reaches it.
void expectGapClosed(const std::string& source, double optimum) {
  EXPECT_LT(roundedOptimum(source, false), optimum - 0.1);
  EXPECT_NEAR(roundedOptimum(source, true), optimum, 1e-6);
}

TEST(Tighten, ClusterCutsCloseTheGapOfARelaxation) {
  // Some node must go without a parent. The arcs alone let each take half of two parents instead.
  expectGapClosed(
      "n(1..4). 1 {root(X); parent(X,Y) : n(Y), Y != X} 1 :- n(X). #edge (X,Y) : parent(X,Y). #minimize{10,X : "
      "root(X)}.",
      10);
}

TEST(Tighten, TheBoundsOnOneSumBecomeALadder) {
  expectGapClosed("{p(1..8)}. t(K) :- K = 1..8, K {p(X)}. #minimize{3,K,t : t(K); -2,X : p(X)}.", 0);
}

TEST(Tighten, CliquesAreMaximal) {
  expectGapClosed("{p(1..9)}. :- p(X), p(Y), X < Y, Y - X < 5. #maximize{1,X : p(X)}.", -2);
}

TEST(Tighten, TheBigMFollowsFromGroups) {
  expectGapClosed(
      "{p(1..2,1..5)}. :- G = 1..2, 2 {p(G,X)}. high :- #sum{X,G : p(G,X)} >= 7. "
      "#minimize{4 : high; -X,G : p(G,X)}.",
      -6);
}

TEST(Tighten, ForcedTermsLeaveTheirRow) {
  expectGapClosed("{p(1..6)}. on :- #sum{9,X : p(X), X < 5; 2,X : p(X), X >= 5} >= 9. #minimize{4 : on; -3 : p(1)}.",
                  0);
}

}  // namespace
}  // namespace lp2x::test
