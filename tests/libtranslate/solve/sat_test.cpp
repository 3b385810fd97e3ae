#include <gtest/gtest.h>

#include "libtranslate/base/tuning.h"
#include "libtranslate/check/checker.h"
#include "libtranslate/reduce/group_ladders.h"
#include "libtranslate/solve/builtin/enumeration.h"
#include "libtranslate/solve/stability/lazy_instance.h"
#include "tests/support/harness.h"
#include "tests/support/random_formulas.h"

namespace lp2x::test {
namespace {

using Searchers = SatOptions::Searchers;

SatOptions only(Searchers searchers) {
  SatOptions options;
  options.searchers = searchers;
  return options;
}

bool satisfies(const Model& model, Span<Lit> lits) {
  return std::all_of(lits.begin(), lits.end(), [&](Lit lit) { return model.holds(lit); });
}

TEST(SatSolver, EachSearcherAgreesWithBruteForceOnModelsAndCores) {
  forEachSeed(600, [](uint32_t seed) {
    Dice dice(seed);
    constexpr int kVariables = 10;
    Formula formula = randomFormula(dice, kVariables);
    const Formula original = formula;
    const std::vector<Model> models = modelsOf(formula);
    const auto isPossible = [&](Span<Lit> lits) {
      return std::any_of(models.begin(), models.end(), [&](const Model& model) { return satisfies(model, lits); });
    };
    SatOptions options = only(dice.among<Searchers>({Searchers::Native, Searchers::CadicalFirst, Searchers::Both}));
    options.seed = dice.between(0, 3);
    SatSolver solver(formula, lazyChecksOf(formula, options.shouldStop), options);
    if (dice.chance(50)) solver.native().expectShortQuestions();
    std::vector<Lit> assumptions;
    for (int question = 0; question < 20; ++question) {
      assumptions.resize(dice.between(0, static_cast<int>(assumptions.size())));
      while (dice.chance(70)) assumptions.push_back(litOfNumber(dice.lit(kVariables, 50)));
      const Verdict verdict = solver.solve(assumptions);
      ASSERT_EQ(verdict, isPossible(assumptions) ? Verdict::Satisfiable : Verdict::Unsatisfiable);
      std::vector<Lit> core = assumptions;
      eraseIf(core, [&](Lit lit) { return !solver.failed(lit); });
      EXPECT_TRUE(verdict == Verdict::Satisfiable
                      ? satisfies(solver.model(), assumptions) && !checkFormula(original, solver.model())
                      : !isPossible(core));
    }
  });
}

TEST(SatSolver, PropagatesALoopWhoseBodyIsDefinedByALargeGroup) {
  Formula formula;
  const Lit a = formula.addVariable();
  const Lit b = formula.addVariable();
  std::vector<Lit> group{a, ~b};
  while (group.size() <= Tuning().nativePairwiseGroup) group.push_back(formula.addVariable());
  formula.addAtMost(group, 1);
  formula.addClause({~b});
  // The rules are a :- b and b :- a, and only the group says that the first body needs b.
  auto loops = std::make_shared<Loops>(Loops{{}, 2, {kTrue, a, b}, {a, b}});
  loops->rules.addNormal(a.atom(), {b});
  loops->rules.addNormal(b.atom(), {a});
  SatSolver solver(formula, {{}, {}, loops}, only(Searchers::Native));
  ASSERT_EQ(solver.solve(), Verdict::Satisfiable);
  EXPECT_FALSE(solver.model().holds(a));
}

/// These take enough conflicts for clauses to be forgotten and vivified.
TEST(SatSolver, TheSearchersAgreeOnHardRandomFormulas) {
  uint64_t mostConflicts = 0;
  forEachSeed(6, [&](uint32_t seed) {
    Dice dice(seed);
    constexpr int kVariables = 180;
    Formula formula;
    formula.atomCount = kVariables + 1;
    const auto anyLit = [&] { return litOfNumber(dice.lit(kVariables, 50)); };
    for (int count = 0; count < 4 * kVariables; ++count) formula.addClause({anyLit(), anyLit(), anyLit()});
    for (int count = 0; count < 6; ++count) {
      std::vector<WeightedLit> terms;
      while (terms.size() < 12) terms.push_back({anyLit(), dice.between(1, 5)});
      const Sum sum = formula.addSum(terms);
      formula.addLinear(kTrue, sum, Relation::AtLeast, sum.offset + sum.total / 2);
    }
    formula.acyclic.nodeCount = 20;
    while (formula.acyclic.arcs.size() < 40) {
      const int from = dice.between(0, 19);
      formula.acyclic.arcs.push_back(
          {static_cast<Node>(from), static_cast<Node>((from + dice.between(1, 19)) % 20), anyLit()});
    }
    SatSolver native(formula, {}, only(Searchers::Native));
    const Verdict verdict = native.solve();
    Tuning patient;
    patient.firstTurn = 1'000'000'000;
    const TuningScope scope(patient);
    EXPECT_EQ(verdict, SatSolver(formula, {}, only(Searchers::CadicalFirst)).solve());
    EXPECT_TRUE(verdict == Verdict::Unsatisfiable || !checkFormula(formula, native.model()));
    mostConflicts = std::max(mostConflicts, native.native().conflicts());
  });
  EXPECT_GT(mostConflicts, 2500);
}

TEST(Enumeration, ListsEachProjectionOnceAndAddsNothingToTheFormula) {
  forEachSeed(400, [](uint32_t seed) {
    Dice dice(seed);
    Formula formula = randomFormula(dice, 9);
    std::vector<Lit> projection;
    for (const WeightedLit term : randomTerms(dice, 9, 1)) projection.push_back(term.lit);
    const auto project = [&](const Model& model) {
      std::string values;
      for (const Lit lit : projection) values += model.holds(lit) ? '1' : '0';
      return values;
    };
    std::set<std::string> expected;
    for (const Model& model : modelsOf(formula)) expected.insert(project(model));

    const uint32_t clauses = formula.clauses.size();
    SatSolver solver(formula, {}, only(dice.chance(80) ? Searchers::Native : Searchers::CadicalFirst));
    Scope scope(solver.formula());
    Enumeration enumeration(solver, scope, projection);
    std::multiset<std::string> found;
    Verdict verdict = solver.solve();
    for (Model model = solver.model(); verdict == Verdict::Satisfiable; verdict = enumeration.next(model))
      found.insert(project(model));
    EXPECT_EQ(found, std::multiset<std::string>(expected.begin(), expected.end()));
    EXPECT_EQ(formula.clauses.size(), clauses);
  });
}

TEST(GroupLadders, KeepTheModelsAndTheirNumber) {
  size_t rewritten = 0;
  forEachSeed(600, [&](uint32_t seed) {
    Dice dice(seed);
    const Formula original = randomFormula(dice, 9);
    Formula formula = original;
    useGroupsInSums(formula);
    rewritten += formula.atomCount > original.atomCount ? 1 : 0;
    const size_t expected = modelsOf(original).size();
    EXPECT_EQ(countModels(formula, formula.atomCount), expected);
    Formula both = original;
    both.append(formula);
    EXPECT_EQ(countModels(both, original.atomCount), expected);
  });
  EXPECT_GT(rewritten, 100);
}

}  // namespace
}  // namespace lp2x::test
