// `solve` and `check` against brute force.
#include <gtest/gtest.h>

#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "tests/support/harness.h"
#include "tests/support/real_solvers.h"

namespace lp2x::test {
namespace {

std::string checkOptimum(const TestProgram& program, std::string_view solver, const Options& options) {
  const Answers optimal = optimalOf(bruteForce(program));
  if (program.costs.empty() || optimal.empty()) return "";
  const Solved solved = solve(program.aspif(), solver, options, {});
  if (!solved.outcome.optimumProven || !solved.outcome.exhausted) return "no optimum was proven";
  return optimal.count(solved.last) > 0 ? "" : "optimum: " + difference({solved.last}, optimal);
}

class RandomSolve : public testing::TestWithParam<SolverCase> {};

TEST_P(RandomSolve, FindsEachAnswerSetOnceAndTheOptimum) {
  const std::string& solver = GetParam().name;
  const Capabilities target = capabilitiesOf(solver);
  forEachSeed(GetParam().quickCount, [&](uint32_t seed) {
    Dice dice(seed);
    const Options options = randomOptions(dice, target);
    SCOPED_TRACE(describe(options));
    expectAgreement(anyRandomProgram(dice, isBuiltIn(solver) ? 10 : 5), [&](const TestProgram& program) {
      if (isTooLargeFor(solver, program.aspif(), options)) return std::string();
      return difference(allAnswers(program.aspif(), options, solver), withoutCosts(bruteForce(program))) +
             checkOptimum(program, solver, options);
    });
  });
}

INSTANTIATE_TEST_SUITE_P(Solvers, RandomSolve,
                         testing::Values(SolverCase{"builtin", 2000}, SolverCase{"hasty", 2000},
                                         SolverCase{"clausal", 500}, SolverCase{"race", 400}, SolverCase{"split", 400},
                                         SolverCase{"mixedrace", 20}, SolverCase{"depqbf", 100},
                                         SolverCase{"cadical", 40}, SolverCase{"clasp", 40}, SolverCase{"z3", 40},
                                         SolverCase{"cvc5", 15}, SolverCase{"cbc", 20}, SolverCase{"glpk", 30},
                                         SolverCase{"highs", 20}, SolverCase{"highspy", 10}, SolverCase{"scip", 3},
                                         SolverCase{"pyscipopt", 10}, SolverCase{"cpsat", 25}, SolverCase{"rc2", 40},
                                         SolverCase{"fzn-gecode", 25}),
                         caseName<SolverCase>);
INSTANTIATE_TEST_SUITE_P(Licensed, RandomSolve, testing::Values(SolverCase{"cplex", 12}, SolverCase{"gurobipy", 12}),
                         caseName<SolverCase>);

TEST(RandomSaturation, FindsEachAnswerSetOnceAndTheOptimum) {
  forEachSeed(3000, [&](uint32_t seed) {
    Dice dice(seed);
    const std::string_view solver = dice.chance(1) ? dice.among<std::string_view>({"z3", "glpk", "cadical"})
                                                   : dice.among<std::string_view>({kBuiltIn, "hasty"});
    Options options;
    options.simplify = dice.chance(80);
    expectAgreement(randomSaturation(dice), [&](const TestProgram& program) {
      return difference(allAnswers(program.aspif(), options, solver), withoutCosts(bruteForce(program))) +
             checkOptimum(program, solver, options);
    });
  });
}

/// The pruning of unobserved atoms applies only to `translate`, and needs more cases than real solvers have time for.
TEST(RandomTranslate, KeepsTheShownTermsAndCostsOfEveryAnswerSet) {
  forEachSeed(3000, [&](uint32_t seed) {
    Dice dice(seed);
    const std::string_view format = dice.chance(50) ? "wcnf" : "lp";
    const Options options = randomOptions(dice, findTarget(format).capabilities);
    SCOPED_TRACE(describe(options));
    expectAgreement(randomProgram(dice, 10), [&](const TestProgram& program) {
      return difference(enumerateWithCosts(lowered(program.aspif(), format, options)), distinct(bruteForce(program)));
    });
  });
}

/// What external solvers are given, which needs more cases than they have time for.
TEST(RandomDerivation, TheGuessedAtomsTellAllAnswerSetsApart) {
  forEachSeed(1500, [&](uint32_t seed) {
    Dice dice(seed);
    const Capabilities& target = findTarget(dice.chance(50) ? "cnf" : "lp").capabilities;
    Options options = randomOptions(dice, target);
    options.dropObjective = true;
    expectAgreement(randomProgram(dice, 10), [&](const TestProgram& program) {
      const auto backend = [&](const Problem& input, const Options& given, Preserved preserved, Report& report,
                               const Stop& /*stop*/) {
        auto instance = std::make_unique<Instance>(input, target, given, preserved, report);
        auto engine = std::make_unique<BuiltInEngine>(instance->formula, SatOptions{});
        return Started{std::move(instance), std::move(engine)};
      };
      Validating silent;
      Query all;
      all.modelLimit = 0;
      Answers found;
      solveOnce({parse(program.aspif()), options, all}, {{"", backend}}, silent, {}, [&](const Answer& answer) {
        found.insert({std::set<std::string>(answer.terms.begin(), answer.terms.end()), {}});
      });
      return difference(found, withoutCosts(bruteForce(program)));
    });
  });
}

Answers consequencesOf(const Answers& answers, bool brave) {
  std::map<std::string, size_t> counts;
  for (const TestAnswer& answer : answers) {
    for (const std::string& term : answer.terms) ++counts[term];
  }
  TestAnswer consequences{{}, answers.begin()->costs};
  for (const auto& [term, count] : counts) {
    if (brave || count == answers.size()) consequences.terms.insert(term);
  }
  return {consequences};
}

TEST(RandomModes, ProjectionOptimalModelsAndConsequences) {
  forEachSeed(500, [&](uint32_t seed) {
    Dice dice(seed);
    const std::string_view solver = dice.chance(5) ? dice.among<std::string_view>({"z3", "glpk"})
                                                   : dice.among<std::string_view>({kBuiltIn, "hasty", "race", "split"});
    expectAgreement(anyRandomProgram(dice, 8), [&](const TestProgram& program) {
      const Answers optimal = optimalOf(bruteForce(program));
      if (optimal.empty()) return std::string();
      Query options;
      options.projection = Projection::Auto;
      options.optimization = Optimization::AllOptimal;
      options.modelLimit = 0;
      const Solved projected = solve(program.aspif(), solver, {}, options);
      std::string problem = difference(distinct(optimalOf(projected.answers)), distinct(optimal));
      const uint64_t listed = program.costs.empty() ? projected.outcome.models : projected.outcome.optimalModels;
      if (listed != distinct(optimal).size()) problem += "a projected answer was repeated";
      for (const bool brave : {true, false}) {
        options.goal = brave ? Goal::Brave : Goal::Cautious;
        problem += difference({solve(program.aspif(), solver, {}, options).last}, consequencesOf(optimal, brave));
      }
      return problem;
    });
  });
}

std::string_view anySolver(Dice& dice) {
  return dice.chance(8) ? dice.among<std::string_view>({"z3", "glpk", "clasp", "highspy", "mixedrace", "cpsat", "rc2"})
                        : dice.among<std::string_view>({kBuiltIn, "hasty", "race", "split"});
}

TEST(RandomModes, TheBestAnswersComeInTheOrderOfTheirCosts) {
  forEachSeed(400, [&](uint32_t seed) {
    Dice dice(seed);
    const std::string_view solver = anySolver(dice);
    Query options;
    options.optimization = Optimization::Ranked;
    options.modelLimit = isBuiltIn(solver) && dice.chance(50) ? 0 : dice.between(1, 4);
    expectAgreement(anyRandomProgram(dice, 7), [&](const TestProgram& program) -> std::string {
      Answers rest = bruteForce(program);
      const Solved solved = solve(program.aspif(), solver, {}, options);
      for (const TestAnswer& answer : solved.inOrder) {
        if (rest.count(answer) == 0 || answer.costs != rest.begin()->costs) return "out of turn: " + describe({answer});
        rest.erase(rest.find(answer));
      }
      const bool isComplete = solved.outcome.exhausted ? rest.empty() : solved.inOrder.size() == options.modelLimit;
      return isComplete ? "" : "missing: " + describe(rest);
    });
  });
}

TEST(RandomModes, ABoundLeavesExactlyTheAnswersThatCostNoMore) {
  forEachSeed(400, [&](uint32_t seed) {
    Dice dice(seed);
    const std::string_view solver = anySolver(dice);
    Query options;
    options.optimization = Optimization::None;
    options.modelLimit = 0;
    for (int count = dice.between(1, 3); count > 0; --count) options.costBound.push_back(dice.between(-3, 6));
    expectAgreement(anyRandomProgram(dice, isBuiltIn(solver) ? 8 : 4), [&](const TestProgram& program) {
      Answers expected;
      for (const TestAnswer& answer : bruteForce(program)) {
        const Span<Weight> costs = Span(answer.costs).first(options.costBound.size());
        const Span<Weight> bound = Span(options.costBound).first(costs.size());
        if (!std::lexicographical_compare(bound.begin(), bound.end(), costs.begin(), costs.end()))
          expected.insert(answer);
      }
      return difference(solve(program.aspif(), solver, {}, options).answers, expected);
    });
  });
}

TEST(RandomModes, EachSubsetMinimalAnswerComesOnce) {
  forEachSeed(400, [&](uint32_t seed) {
    Dice dice(seed);
    const std::string_view solver = anySolver(dice);
    Query options;
    options.subsetMinimal = true;
    options.modelLimit = 0;
    expectAgreement(anyRandomProgram(dice, isBuiltIn(solver) ? 9 : 5), [&](const TestProgram& program) {
      const Answers optimal = distinct(optimalOf(bruteForce(program)));
      Answers minimal;
      for (const TestAnswer& answer : optimal) {
        const auto isPart = [&](const TestAnswer& other) {
          return std::includes(answer.terms.begin(), answer.terms.end(), other.terms.begin(), other.terms.end());
        };
        if (std::count_if(optimal.begin(), optimal.end(), isPart) == 1) minimal.insert(answer);
      }
      return difference(solve(program.aspif(), solver, {}, options).answers, minimal);
    });
  });
}

TEST(RandomOrder, TheAnswersAndTheirOrderDoNotDependOnTheOrderOfTheRules) {
  forEachSeed(300, [&](uint32_t seed) {
    Dice dice(seed);
    TestProgram program = anyRandomProgram(dice, 10);
    Query all;
    all.modelLimit = 0;
    const std::vector<TestAnswer> expected = solve(program.aspif(), kBuiltIn, {}, all).inOrder;
    std::shuffle(program.rules.begin(), program.rules.end(), std::mt19937(seed));
    EXPECT_TRUE(solve(program.aspif(), kBuiltIn, {}, all).inOrder == expected) << program.aspif();
  });
}

TEST(RandomCheck, AcceptsExactlyTheAnswerSets) {
  forEachSeed(500, [&](uint32_t seed) {
    Dice dice(seed);
    expectAgreement(anyRandomProgram(dice, 6), [&](const TestProgram& program) -> std::string {
      const Answers expected = bruteForce(program);
      const Problem input = parse(program.aspif());
      AnswerJudge judge(input);
      for (const TestAnswer& answer : expected) {
        if (const Flaw flaw = judge.judge({{answer.terms.begin(), answer.terms.end()}, answer.costs})) return *flaw;
      }
      Dice guesses(seed);
      for (int attempt = 0; attempt < 10; ++attempt) {
        TestAnswer guess;
        for (const auto& show : program.shows) {
          if (guesses.chance(50)) guess.terms.insert(show.first);
        }
        const bool accepted = !judge.judge({{guess.terms.begin(), guess.terms.end()}, std::nullopt});
        if (accepted != (withoutCosts(expected).count(guess) > 0)) return "misjudged " + describe({guess});
      }
      return "";
    });
  });
}

}  // namespace
}  // namespace lp2x::test
