#include <gmock/gmock.h>

#include "libtranslate/check/verifier.h"
#include "libtranslate/engine/core_guided.h"
#include "libtranslate/engine/improving.h"
#include "libtranslate/engine/ladders.h"
#include "libtranslate/judge/answer_judge.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

std::string verdictOn(const std::string& source, const Claim& claim) {
  const Problem input = parse(ground(source));
  return AnswerJudge(input).judge(claim).value_or("an answer set");
}

TEST(AnswerJudge, SaysWhyAnAnswerIsWrong) {
  EXPECT_EQ(verdictOn("{a}. b :- a.", {{"a"}, {}}), "violated rule: b :- a.");
  EXPECT_EQ(verdictOn("{a}. :- a.", {{"a"}, {}}), "violated rule: :- a.");
  EXPECT_THAT(verdictOn("{c}. a :- b. b :- a. a :- c.", {{"a", "b"}, {}}),
              testing::MatchesRegex("unfounded set: (a b|b a)"));
  EXPECT_THAT(verdictOn("{a;b}. #edge (1,2) : a. #edge (2,1) : b.", {{"a", "b"}, {}}),
              testing::MatchesRegex("cycle of the edges under: . -> ."));
  EXPECT_EQ(verdictOn("{a}.", {{"z"}, {}}), "the program never shows z");
  EXPECT_EQ(verdictOn("f. {a}.", {{"a"}, {}}), "missing term: f is always shown");
  EXPECT_EQ(verdictOn("{a}. #minimize{3:a}.", {{"a"}, {{2}}}), "wrong costs: it costs 3, not 2");
}

TEST(AnswerJudge, SearchesForHiddenAtoms) {
  const std::string source = "{h(1..3)}. a :- 2 {h(X)}. #minimize{X : h(X)}. #show a/0.";
  EXPECT_EQ(verdictOn(source, {{"a"}, {{5}}}), "an answer set");
  EXPECT_THAT(verdictOn(source, {{"a"}, {{2}}}), HasSubstr("wrong costs"));
}

TEST(Verifier, IsLoudAboutAModelThatIsNotStableOrCostsOtherwise) {
  const Problem input = parse("asp 1 0 0\n1 0 1 1 0 1 1\n1 1 1 2 0 0\n2 0 1 2 5\n0\n");
  Observed translated = observedOf(input);
  const Verifier verifier(input);
  Model model(3);
  model.set(litOfNumber(2));
  EXPECT_EQ(verifier.verify(model, translated, model).costs, std::vector<Weight>{5});
  translated.objectives[0].constant = 1;
  EXPECT_THAT(errorOf([&] { verifier.verify(model, translated, model); }),
              HasSubstr("70: a model failed the check against the input (the costs differ)"));
  model.set(litOfNumber(1));
  EXPECT_THAT(errorOf([&] { verifier.verify(model, translated, model); }), HasSubstr("unfounded set: x(1)"));
}

/// On small inputs the strategy that has the first turn would do all the work, so each runs alone here.
template <class Strategy>
void expectOptimaAlone() {
  forEachSeed(300, [](uint32_t seed) {
    Dice dice(seed);
    constexpr int kVariables = 12;
    Formula formula;
    Objective objective;
    const int heaviest = dice.among<int>({1, 10, 1000, 1'000'000'000});
    for (int i = 0; i < kVariables; ++i) objective.terms.push_back({formula.addVariable(), dice.between(1, heaviest)});
    for (int count = dice.between(5, 30); count > 0; --count) {
      formula.addClause({litOfNumber(dice.lit(kVariables, 0)), litOfNumber(dice.lit(kVariables, 30)),
                         dice.chance(50) ? kFalse : litOfNumber(dice.lit(kVariables, 0))});
    }
    const Lit first = litOfNumber(dice.between(1, kVariables / 2));
    const Lit second = litOfNumber(dice.between(kVariables / 2 + 1, kVariables));
    formula.addClause({~first, ~second});
    FlatLists<Lit> groups;
    groups.add({first, second});

    std::optional<Weight> optimum;
    for (const uint32_t bits : upTo(1U << kVariables)) {
      Model model(kVariables + 1);
      for (const Atom variable : formula.variables()) {
        model.set(pos(variable).flippedIf((bits >> (index(variable) - 1) & 1U) == 0));
      }
      if (!checkFormula(formula, model)) optimum = std::min(optimum.value_or(kMaxLong), objective.costIn(model));
    }
    const SatOptions options;
    SatSolver solver(formula, {}, options);
    ASSERT_EQ(solver.solve() == Verdict::Satisfiable, optimum.has_value());
    if (!optimum) return;
    std::optional<Model> best = solver.model();
    Incumbent incumbent(objective, best, true, [](const Model& /*model*/) { return true; });
    Minimization task{solver, incumbent, findLadders(formula, objective.terms, groups),
                      dice.chance(50) ? kTrue : formula.addVariable()};
    Strategy strategy(task);
    do {
      task.effortLimit = solver.effort() + 5 + task.effortLimit / 2;
    } while (!strategy.takeTurn());
    EXPECT_EQ(incumbent.cost(), *optimum);
  });
}

TEST(Minimize, CoreGuidedSearchAloneFindsTheOptimum) { expectOptimaAlone<CoreGuided>(); }
TEST(Minimize, ImprovingSearchAloneFindsTheOptimum) { expectOptimaAlone<Improving>(); }

}  // namespace
}  // namespace lp2x::test
