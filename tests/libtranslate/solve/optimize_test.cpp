// On small inputs the strategy that has the first turn would do all the work, so each runs alone here.
#include <gtest/gtest.h>

#include "libtranslate/solve/optimize/core_guided.h"
#include "libtranslate/solve/optimize/model_guided.h"
#include "libtranslate/solve/optimize/neighbourhood_search.h"
#include "libtranslate/solve/optimize/reduced_cost_search.h"
#include "libtranslate/solve/search/scoreboard.h"
#include "tests/support/harness.h"
#include "tests/support/random_formulas.h"

namespace lp2x::test {
namespace {

/// `minimize` runs a strategy until it is done, and returns whether it claims to have proven the optimum.
void expectOptima(const std::function<bool(Minimization&)>& minimize) {
  forEachSeed(300, [&](uint32_t seed) {
    Dice dice(seed);
    Formula formula = randomFormula(dice, 11);
    const Objective objective{
        {dice.between(-5, 5), randomTerms(dice, 11, dice.among<int>({1, 10, 1000, 1'000'000'000}))}};
    const std::vector<Model> models = modelsOf(formula);
    if (models.empty()) return;
    const auto [best, worst] = std::minmax_element(models.begin(), models.end(), [&](const Model& a, const Model& b) {
      return objective.costIn(a) < objective.costIn(b);
    });
    const Weight optimum = objective.costIn(*best);
    const LinearRelaxations relaxations(formula);
    SatOptions options;
    options.searchers = dice.chance(70) ? SatOptions::Searchers::Native : SatOptions::Searchers::CadicalFirst;
    SatSolver solver(formula, {}, options);
    std::optional<Model> start = *worst;
    Report silent;
    SoleAudience audience([](const Answer& /*answer*/) {}, silent);
    const Query question;
    Reporter reporter(question, audience, [](const Model& /*model*/) { return Answer(); });
    Scope scope(formula);
    Incumbent incumbent(scope, objective, 0, start, true, reporter);
    std::vector<Lit> choices;
    for (const Atom variable : IdRange<Atom>(1, 12)) choices.push_back(pos(variable));
    Minimization task(solver, incumbent, relaxations, choices);
    const bool proven = minimize(task);
    EXPECT_LE(incumbent.bound(), optimum);
    EXPECT_TRUE(proven ? incumbent.cost() == optimum : incumbent.cost() >= optimum);
  });
}

template <class Kind>
bool inGrowingTurns(Minimization& task) {
  Kind strategy(task);
  for (double turn = 50; !task.isOver() && !strategy.takeTurn(turn);) turn *= 2;
  return true;
}

TEST(Minimize, CoreGuidedSearchAloneFindsTheOptimum) { expectOptima(inGrowingTurns<CoreGuided>); }
TEST(Minimize, ModelGuidedSearchAloneFindsTheOptimum) { expectOptima(inGrowingTurns<ModelGuided>); }

TEST(Minimize, TheRelaxationCutsOffNoBetterModel) {
  size_t estimated = 0;
  expectOptima([&](Minimization& task) {
    ReducedCostSearch(task).takeTurn(1e9);
    estimated += task.estimates().size() > 1 ? 1 : 0;
    return inGrowingTurns<ModelGuided>(task);
  });
  EXPECT_GT(estimated, 50);
}

TEST(Minimize, NeighbourhoodSearchImprovesMostModels) {
  int balance = 0;
  expectOptima([&](Minimization& task) {
    const Weight before = task.incumbent.cost();
    NeighbourhoodSearch(task).takeTurn(20'000);
    balance += task.incumbent.cost() < before ? 1 : -1;
    return false;
  });
  EXPECT_GT(balance, 0);
}

TEST(LinearRelaxations, FindContradictionsOnlyWhereThereIsNoModel) {
  size_t found = 0;
  forEachSeed(1500, [&](uint32_t seed) {
    Dice dice(seed);
    const Formula formula = randomFormula(dice, 8);
    if (!LinearRelaxations(formula).findContradiction(1'000'000'000)) return;
    ++found;
    EXPECT_TRUE(modelsOf(formula).empty());
  });
  EXPECT_GT(found, 30);
}

TEST(Scoreboard, TheAnswerOfOneAndTheBoundsOfOthersProveTheOptimum) {
  Scoreboard board;
  board.noteAnswer(0, Model(), {3, 7});
  board.noteAnswer(1, Model(), {4, 1});
  EXPECT_EQ(board.noteBound(1, 0, 3), 3);
  EXPECT_EQ(board.noteBound(0, 0, 2), 3);
  board.noteBound(2, 1, 6);
  EXPECT_FALSE(board.provesOptimum());
  board.noteBound(2, 1, 7);
  EXPECT_TRUE(board.provesOptimum());
  EXPECT_EQ(board.refutedMember(), std::nullopt);
  board.noteAnswer(0, Model(), {3, 6});
  EXPECT_FALSE(board.provesOptimum());
  EXPECT_EQ(board.refutedMember(), 2);
}

}  // namespace
}  // namespace lp2x::test
