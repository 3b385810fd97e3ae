// Weights up to 2^31-1, up to six priorities and up to 80 atoms, against the definition.
#include <gtest/gtest.h>

#include "formats/decode/translation.h"
#include "tests/support/harness.h"
#include "tests/support/layered_programs.h"
#include "tests/support/real_solvers.h"

namespace lp2x::test {
namespace {

class RandomLargeSolve : public testing::TestWithParam<SolverCase> {};

TEST_P(RandomLargeSolve, ProvesTheOptimum) {
  forEachSeed(GetParam().quickCount, [&](uint32_t seed) {
    Dice dice(seed);
    expectAgreement(demandingProgram(dice), [&](const TestProgram& program) -> std::string {
      if (isTooLargeFor(GetParam().name, program.aspif(), {})) return "";
      const Answers optimal = optimalOf(referenceAnswers(program));
      const Solved solved = solve(program.aspif(), GetParam().name, {}, {});
      if (optimal.empty()) return solved.answers.empty() && solved.outcome.exhausted ? "" : "not unsatisfiable";
      if (!solved.outcome.optimumProven && !program.costs.empty()) return "no optimum was proven";
      return optimal.count(solved.last) > 0 ? "" : difference({solved.last}, {*optimal.begin()});
    });
  });
}

INSTANTIATE_TEST_SUITE_P(Solvers, RandomLargeSolve,
                         testing::Values(SolverCase{"builtin", 150}, SolverCase{"clasp", 6}, SolverCase{"z3", 20},
                                         SolverCase{"cvc5", 2}, SolverCase{"cbc", 25}, SolverCase{"glpk", 40},
                                         SolverCase{"highs", 25}, SolverCase{"highspy", 15}, SolverCase{"scip", 5},
                                         SolverCase{"pyscipopt", 12}),
                         caseName<SolverCase>);
INSTANTIATE_TEST_SUITE_P(Licensed, RandomLargeSolve,
                         testing::Values(SolverCase{"cplex", 15}, SolverCase{"gurobipy", 15}), caseName<SolverCase>);

/// The file as `decode` reads it back, so that this covers the tightenings, the scaling and the carries.
TEST(RandomLargeTranslate, HasExactlyTheAnswerSetsAndCosts) {
  forEachSeed(150, [&](uint32_t seed) {
    Dice dice(seed);
    const std::string format = dice.among<std::string>({"lp", "lp", "mps", "smt-pb"});
    TestProgram layered = layeredProgram(dice);
    // More priorities may be too large to fold.
    eraseIf(layered.costs, [](const TestCost& cost) { return cost.priority > 1; });
    expectAgreement(layered, [&](const TestProgram& program) {
      const std::string translation = translated(program.aspif(), format);
      Scanner in(bytesOf(translation), format);
      return difference(enumerateWithCosts(readTranslation(in).formula), distinct(guessAndDerive(program)));
    });
  });
}

class RandomLargeByHand : public testing::TestWithParam<ByHand> {};

/// With the default tolerances, `decode` may have to reject a model or doubt an optimum. It must never be wrong.
TEST_P(RandomLargeByHand, IsNeverWrong) {
  const ByHand& run = GetParam();
  int verdicts = 0;
  forEachSeed(run.quickCount, [&](uint32_t seed) {
    Dice dice(seed);
    expectAgreement(demandingProgram(dice), [&](const TestProgram& program) -> std::string {
      const Answers expected = referenceAnswers(program);
      if ((expected.empty() && !run.refutes) || isTooLargeFor(run.name, program.aspif(), {})) return "";
      Solved solved;
      std::string error = errorOf([&] { solved = solveByHand(run, program.aspif(), {}); });
      if (contains(error, "priorities folded") || contains(error, "needs an integrality tolerance")) return "";
      if (error != "no error") return error;
      const bool isDoubted = contains(solved.warnings, "finds no model, but");
      if (solved.answers.empty()) return (solved.outcome.exhausted ? expected.empty() : isDoubted) ? "" : "no answer";
      ++verdicts;
      const Answers allowed = solved.outcome.optimumProven ? optimalOf(expected) : expected;
      return allowed.count(solved.last) > 0 ? "" : difference({solved.last}, {*allowed.begin()});
    });
  });
  EXPECT_GT(verdicts, 0);
}

INSTANTIATE_TEST_SUITE_P(Solvers, RandomLargeByHand, testing::ValuesIn(openMilpRuns()), caseName<ByHand>);
INSTANTIATE_TEST_SUITE_P(Licensed, RandomLargeByHand, testing::ValuesIn(licensedMilpRuns()), caseName<ByHand>);

}  // namespace
}  // namespace lp2x::test
