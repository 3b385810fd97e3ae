// Every format through the real solvers, against brute force.
#include <gtest/gtest.h>
#include <sstream>

#include "tests/support/real_solvers.h"

namespace lp2x::test {
namespace {

/// Solves the translated file once, as a user would, and decodes the result.
std::string checkOneRun(const ByHand& run, const TestProgram& program, Options options) {
  options.dropObjective = !run.optimizes;
  const Answers expected = run.optimizes ? bruteForce(program) : withoutCosts(bruteForce(program));
  if ((expected.empty() && !run.refutes) || isTooLargeFor(run.name, program.aspif(), options)) return "";
  const Solved solved = solveByHand(run, program.aspif(), options);
  if (expected.empty()) return solved.answers.empty() && solved.outcome.exhausted ? "" : "not unsatisfiable";
  if (solved.answers.empty() || expected.count(solved.last) == 0) return difference(solved.answers, expected);
  if (expected.begin()->costs.empty()) return "";
  const bool isProven = solved.outcome.optimumProven || !run.provesOptimum || contains(solved.warnings, "tolerances");
  return isProven && solved.last.costs == expected.begin()->costs
             ? ""
             : "not optimal: " + difference(solved.answers, expected);
}

class RandomByHand : public testing::TestWithParam<ByHand> {};

TEST_P(RandomByHand, FindsAnAnswerSetAndTheOptimum) {
  const ByHand& run = GetParam();
  forEachSeed(run.quickCount, [&](uint32_t seed) {
    Dice dice(seed);
    const Options options = randomOptions(dice, findTarget(run.format).capabilities);
    SCOPED_TRACE(describe(options));
    expectAgreement((run.format == "qdimacs" ? anyRandomProgram : randomProgram)(dice, 6),
                    [&](const TestProgram& program) { return checkOneRun(run, program, options); });
  });
}

INSTANTIATE_TEST_SUITE_P(Exact, RandomByHand, testing::ValuesIn(exactRuns()), caseName<ByHand>);
INSTANTIATE_TEST_SUITE_P(Milp, RandomByHand, testing::ValuesIn(openMilpRuns()), caseName<ByHand>);
INSTANTIATE_TEST_SUITE_P(Licensed, RandomByHand, testing::ValuesIn(licensedMilpRuns()), caseName<ByHand>);

struct BackEnd {
  std::string format;
  std::string solver;
  int quickCount;
};

void PrintTo(const BackEnd& backEnd, std::ostream* out) { *out << backEnd.format; }

const std::vector<BackEnd> kBackEnds{
    {"graph-cnf", "clasp", 100}, {"cnf", "cadical", 150}, {"opb", "clasp", 100},      {"smt", "z3", 40},
    {"smt", "cvc5", 30},         {"smt-bv", "z3", 20},    {"smt-bv", "cvc5", 20},     {"smt-pb", "z3", 60},
    {"lp", "cbc", 40},           {"lp", "glpk", 60},      {"lp", "highs", 20},        {"mps", "cbc", 20},
    {"mps", "highspy", 8},       {"mps", "pyscipopt", 8}, {"qdimacs", "depqbf", 200}, {"fzn", "fzn-gecode", 20},
};

class RandomBackEnd : public testing::TestWithParam<BackEnd> {};

TEST_P(RandomBackEnd, HasExactlyTheAnswerSets) {
  const BackEnd& backEnd = GetParam();
  forEachSeed(backEnd.quickCount, [&](uint32_t seed) {
    Dice dice(seed);
    const Options options = randomOptions(dice, findTarget(backEnd.format).capabilities);
    SCOPED_TRACE(describe(options));
    const auto generate = backEnd.format == "qdimacs" ? randomDisjunctiveProgram : randomProgram;
    expectAgreement(generate(dice, 6), [&](const TestProgram& program) {
      if (isTooLargeFor(backEnd.solver, program.aspif(), options)) return std::string();
      return difference(modelsOfTranslation(program.aspif(), backEnd.format, backEnd.solver, options),
                        distinct(withoutCosts(bruteForce(program))));
    });
  });
}

std::string backEndName(const testing::TestParamInfo<BackEnd>& info) {
  std::string name = info.param.format + "_" + info.param.solver;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(Formats, RandomBackEnd, testing::ValuesIn(kBackEnds), backEndName);
INSTANTIATE_TEST_SUITE_P(Licensed, RandomBackEnd,
                         testing::Values(BackEnd{"mps", "cplex", 8}, BackEnd{"mps", "gurobipy", 8}), backEndName);

Answers claspAnswers(const std::string& program) {
  const std::vector<std::string> command{"clasp", "0", "--parse-ext", "--opt-mode=enum", "FILE"};
  std::istringstream lines(runOn(command, program));
  std::vector<TestAnswer> answers;
  bool finished = false;
  for (std::string line; std::getline(lines, line);) {
    finished = finished || line == "SATISFIABLE" || line == "UNSATISFIABLE" || line == "OPTIMUM FOUND";
    if (startsWith(line, "Answer:") && std::getline(lines, line)) {
      std::istringstream words(line);
      answers.emplace_back();
      for (std::string word; words >> word;) {
        // clasp prints the atoms that are edges in the smodels format.
        if (!startsWith(word, "_acyc_")) answers.back().terms.insert(word);
      }
    } else if (startsWith(line, "Optimization:")) {
      std::istringstream numbers(line.substr(line.find(' ')));
      answers.back().costs.assign(std::istream_iterator<int64_t>(numbers), {});
    }
  }
  if (!finished) throw std::runtime_error("clasp did not finish");
  return distinct({answers.begin(), answers.end()});
}

class RandomProgramFormat : public testing::TestWithParam<std::string> {};

TEST_P(RandomProgramFormat, KeepsTheAnswerSetsAndCosts) {
  const std::string& format = GetParam();
  forEachSeed(150, [&](uint32_t seed) {
    Dice dice(seed);
    // The weak translation is left to tiny programs, since it multiplies the models that clasp has to list.
    const std::string list = dice.among<std::string>({"none", "el", "acyc", "acyc+", "acyc+", "el,acyc+", "acyc+,el"});
    Options options;
    options.translations = parseTranslations(list);
    options.simplify = dice.chance(50);
    TestProgram random = anyRandomProgram(dice, list == "acyc" ? 4 : 6);
    for (TestCost& cost : random.costs) cost.weight = format == "smodels" ? std::abs(cost.weight) : cost.weight;
    SCOPED_TRACE(describe(options));
    expectAgreement(random, [&](const TestProgram& program) {
      std::string result = translated(program.aspif(), format, options);
      if (format == "text") result = ground(result);
      const Answers expected = distinct(bruteForce(program));
      // Reading it back covers our own readers as well. clasp loses answer sets of programs with head cycles.
      return (program.hasHeadCycle() ? "" : difference(claspAnswers(result), expected)) +
             difference(distinct(allAnswers(result)), distinct(withoutCosts(expected)));
    });
  });
}

INSTANTIATE_TEST_SUITE_P(Formats, RandomProgramFormat, testing::Values("aspif", "smodels", "text"),
                         [](const auto& info) { return info.param; });

TEST(RandomTester, ShrinksAFailureToItsCause) {
  Dice dice(1);
  TestProgram program = randomProgram(dice, 8);
  program.rules.push_back({false, {1}, {2, -9, 1}, false, {}, 0});
  const TestProgram small =
      shrink(program, [](const TestProgram& candidate) { return contains(candidate.aspif(), "-9"); });
  EXPECT_EQ(small.aspif(), "asp 1 0 0\n1 0 1 1 0 1 -9\n0\n");
}

}  // namespace
}  // namespace lp2x::test
