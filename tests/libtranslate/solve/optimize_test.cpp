// On small inputs the strategy that has the first turn would do all the work, so each runs alone here.
#include <gtest/gtest.h>

#include "libtranslate/solve/driver/scoreboard.h"
#include "libtranslate/solve/optimize/core_guided.h"
#include "libtranslate/solve/optimize/model_guided.h"
#include "libtranslate/solve/optimize/neighbourhood_search.h"
#include "libtranslate/solve/optimize/reduced_cost_search.h"
#include "tests/support/harness.h"
#include "tests/support/random_formulas.h"

namespace lp2x::test {
namespace {

void startMinimization(SatSolver& solver, const Objective& objective, const Model& first,
                       const std::function<void(Minimization&)>& run) {
  const GrowingFormula formula = solver.formula();
  const LinearRelaxations relaxations(*formula);
  std::optional<Model> start = first;
  Report silent;
  SoleAudience audience([](const Answer& /*answer*/) {}, silent);
  const Query question;
  Reporter reporter(question, audience, [](const Model& /*model*/) { return Answer(); });
  std::vector<Lit> choices;
  for (const Atom variable : formula->variables()) choices.push_back(pos(variable));
  Scope scope(formula);
  Incumbent incumbent(scope, objective, 0, start, true, reporter);
  Minimization task(solver, incumbent, relaxations, choices);
  run(task);
}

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
    SatOptions options;
    options.searchers = dice.chance(70) ? SatOptions::Searchers::Native : SatOptions::Searchers::CadicalFirst;
    SatSolver solver(formula, {}, options);
    startMinimization(solver, objective, *worst, [&](Minimization& task) {
      const bool proven = minimize(task);
      EXPECT_LE(task.incumbent.bound(), optimum);
      EXPECT_TRUE(proven ? task.incumbent.cost() == optimum : task.incumbent.cost() >= optimum);
    });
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

/// The turns that it takes to show that a pigeon must stay out.
int turnsForPigeons(double evenConflictDepth) {
  constexpr uint32_t kHoles = 7;
  Tuning values;
  values.evenConflictDepth = evenConflictDepth;
  const TuningScope scope(values);
  Formula formula;
  Objective objective;
  std::vector<std::vector<Lit>> holes(kHoles);
  for (uint32_t pigeon = 0; pigeon <= kHoles; ++pigeon) {
    std::vector<Lit> places{formula.addVariable()};
    objective.terms.push_back({places[0], 1});
    for (std::vector<Lit>& hole : holes) places.push_back(hole.emplace_back(formula.addVariable()));
    formula.addClause(places);
  }
  for (const std::vector<Lit>& hole : holes) formula.addAtMost(hole, 1);
  SatSolver solver(formula, {}, {});
  EXPECT_EQ(solver.solve(), Verdict::Satisfiable);
  int turns = 1;
  startMinimization(solver, objective, solver.model(), [&](Minimization& task) {
    for (ModelGuided strategy(task); !task.isOver() && !strategy.takeTurn(10'000);) ++turns;
    EXPECT_EQ(task.incumbent.cost(), 1);
  });
  return turns;
}

TEST(Minimize, ModelGuidedSearchTakesLongerTurnsWhileItsConflictsAreShallow) {
  EXPECT_LT(4 * turnsForPigeons(Tuning().evenConflictDepth), turnsForPigeons(0));
}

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
