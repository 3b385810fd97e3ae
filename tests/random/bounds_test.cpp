// The built-in solver on integers as they are, with each of its reasons verified.
#include <gtest/gtest.h>

#include "libtranslate/check/checker.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

constexpr uint32_t kAtoms = 5;

std::vector<NumberTerm> randomTerms(Dice& dice, const Formula& formula, int count, bool isDifference) {
  std::vector<NumberTerm> terms;
  for (int place = 0; place < count; ++place) {
    const Number variable{static_cast<uint32_t>(dice.between(0, static_cast<int>(formula.ranges.size()) - 1))};
    terms.push_back({variable, isDifference ? 1 - 2 * place : dice.among<Weight>({-3, -2, -1, -1, 1, 1, 2})});
  }
  mergeNumberTerms(terms);
  return terms;
}

Formula randomInequalities(Dice& dice) {
  Formula formula;
  while (formula.variableCount() < kAtoms) formula.observed.tracked.push_back(formula.addVariable());
  const int variables = dice.between(2, 4);
  for (int left = variables; left > 0; --left) {
    const Weight least = dice.between(-3, 1);
    formula.ranges.add({least, least + dice.between(0, variables == 2 ? 30 : 14 - 2 * variables)});
  }
  const auto anyLit = [&] { return litOfNumber(dice.between(1, kAtoms)).flippedIf(dice.chance(50)); };
  const int chanceOfDifference = dice.among<int>({10, 50, 100});
  for (int left = dice.between(3, 14); left > 0; --left) {
    const bool isDifference = dice.chance(chanceOfDifference);
    const int count = dice.chance(15) ? 1 : isDifference ? 2 : dice.between(2, 4);
    formula.addInequality(dice.chance(8) ? kTrue : anyLit(), randomTerms(dice, formula, count, isDifference),
                          dice.between(-3, 5));
  }
  for (int left = dice.between(0, 3); left > 0; --left) formula.addClause({anyLit(), anyLit(), anyLit()});
  return formula;
}

/// For each set of true atoms that has values, the least value of the sum.
std::map<uint32_t, Weight> leastByAtoms(const Formula& formula, const Expression& sum) {
  std::map<uint32_t, Weight> least;
  Model model(formula.atomCount);
  const std::function<void(uint32_t)> tryValues = [&](uint32_t variable) {
    if (variable < formula.ranges.size()) {
      const Range range = formula.ranges[Number{variable}];
      for (Weight value = range.least; value <= range.most; ++value) {
        model.setValue(Number{variable}, value);
        tryValues(variable + 1);
      }
      return;
    }
    std::vector<Lit> denied;
    for (const Inequality& inequality : formula.inequalities) {
      if (Expression{0, {}, inequality.terms}.valueIn(model) > inequality.bound) denied.push_back(inequality.condition);
    }
    for (const uint32_t atoms : upTo(1U << kAtoms)) {
      const auto holds = [&](Lit lit) {
        return ((2 * atoms + 1) >> index(lit.atom()) & 1U) != (lit.negative() ? 1U : 0U);
      };
      bool isModel = std::none_of(denied.begin(), denied.end(), holds);
      for (const Span<Lit> clause : formula.clauses)
        isModel = isModel && std::any_of(clause.begin(), clause.end(), holds);
      if (!isModel) continue;
      Weight& best = least.try_emplace(atoms, kUnbounded).first->second;
      best = std::min(best, sum.valueIn(model));
    }
  };
  tryValues(0);
  return least;
}

TEST(RandomBounds, TheModelsAndTheOptimumAreThoseOfBruteForce) {
  forEachSeed(1500, [&](uint32_t seed) {
    Dice dice(seed);
    Formula given = randomInequalities(dice);
    Objective objective{{0, {}, randomTerms(dice, given, dice.between(1, 3), false)}};
    const std::map<uint32_t, Weight> expected = leastByAtoms(given, objective);
    for (NumberTerm& term : objective.numberTerms) {
      term.origin = originIn(given.ranges[term.variable], term.factor);
      objective.constant += term.factor * term.origin;
    }
    for (const bool optimizes : {false, true}) {
      Formula formula = given;
      Query query;
      query.modelLimit = 0;
      if (optimizes) formula.observed.objectives = {objective};
      std::vector<Weight> costs;
      BuiltInEngine engine(formula, {});
      Report silent;
      const std::function<void(const Answer&)> note = [&](const Answer& answer) { costs = answer.costs; };
      SoleAudience audience(note, silent);
      Reporter reporter(query, audience, [&](const Model& model) {
        EXPECT_EQ(checkFormula(given, model), std::nullopt);
        return answerOf(formula.observed, model);
      });
      std::vector<Model> listed;
      Scope scope(formula);
      const Outcome outcome = search(engine, scope, query, reporter, listed);
      EXPECT_TRUE(outcome.exhausted);
      if (!optimizes || expected.empty()) {
        EXPECT_EQ(outcome.models, expected.size());
        continue;
      }
      const auto best =
          std::min_element(expected.begin(), expected.end(), [](auto a, auto b) { return a.second < b.second; });
      EXPECT_EQ(costs, std::vector{best->second});
    }
  });
}

}  // namespace

}  // namespace lp2x::test
