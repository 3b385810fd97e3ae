// Every format through the real solvers, against brute force.
#include <gtest/gtest.h>
#include <sstream>

#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

struct BackEnd {
  std::string format;
  std::string solver;
  int quickCount;
  /// How a user would run the solver on the translation, and whether it then optimizes.
  std::vector<std::string> command;
  bool optimizes;
};

void PrintTo(const BackEnd& backEnd, std::ostream* out) { *out << backEnd.format; }

const std::vector<BackEnd> kBackEnds{
    {"graph-cnf", "clasp", 100, {"clasp", "--parse-ext", "FILE"}, true},
    {"cnf", "cadical", 150, {"cadical", "FILE"}, false},
    {"wcnf", "", 100, {"clasp", "FILE"}, true},
    {"opb", "clasp", 100, {"clasp", "--parse-ext", "FILE"}, true},
    {"smt", "z3", 40, {"z3", "-smt2", "FILE"}, true},
    {"smt", "cvc5", 30, {"cvc5", "--lang=smt2", "--strict-parsing", "FILE"}, false},
    {"smt-bv", "z3", 20, {"z3", "-smt2", "FILE"}, true},
    {"smt-bv", "cvc5", 20, {"cvc5", "--lang=smt2", "--strict-parsing", "FILE"}, false},
    {"lp", "cbc", 40, {"cbc", "FILE", "preprocess", "off", "solve", "solution", "OUT"}, true},
    {"lp", "glpk", 60, {"glpsol", "--lp", "FILE", "-w", "OUT"}, true},
    {"lp", "highs", 6, {"highs", "--solution_file", "OUT", "FILE"}, true},
    {"mps", "cbc", 20, {"cbc", "FILE", "preprocess", "off", "solve", "solution", "OUT"}, true},
    {"mps", "", 20, {"glpsol", "--freemps", "FILE", "-o", "OUT"}, true},
    {"mps", "highs", 3, {"highs", "--solution_file", "OUT", "FILE"}, true},
};

/// Solves the translated file once, as a user would, and decodes the result.
std::string checkOneRun(const BackEnd& backEnd, const TestProgram& program, Options options) {
  options.dropObjective = !backEnd.optimizes;
  const Answers expected = backEnd.optimizes ? bruteForce(program) : withoutCosts(bruteForce(program));
  // Run like this, CBC can crash on an infeasible problem. Its driver, which lists all models, covers those.
  if (expected.empty() && backEnd.solver == "cbc") return "";
  const std::string translation = translated(program.aspif(), backEnd.format, options, {false, true});
  const Solved solved = decoded(translation, runOn(backEnd.command, translation, backEnd.format));
  if (expected.empty()) return solved.answers.empty() && solved.outcome.exhausted ? "" : "not unsatisfiable";
  if (solved.answers.empty() || expected.count(solved.last) == 0) return difference(solved.answers, expected);
  if (expected.begin()->costs.empty()) return "";
  return solved.outcome.optimumProven && solved.last.costs == expected.begin()->costs
             ? ""
             : "not optimal: " + difference(solved.answers, expected);
}

class RandomBackEnd : public testing::TestWithParam<BackEnd> {};

TEST_P(RandomBackEnd, HasExactlyTheAnswerSetsAndTheOptimum) {
  const BackEnd& backEnd = GetParam();
  forEachSeed(backEnd.quickCount, [&](uint32_t seed) {
    Dice dice(seed);
    const Options options = randomOptions(dice, findTarget(backEnd.format).capabilities);
    SCOPED_TRACE(describe(options));
    expectAgreement(randomProgram(dice, 6), [&](const TestProgram& program) {
      std::string problem = checkOneRun(backEnd, program, options);
      if (!problem.empty() || backEnd.solver.empty()) return problem;
      return difference(modelsOfTranslation(program.aspif(), backEnd.format, backEnd.solver, options),
                        distinct(withoutCosts(bruteForce(program))));
    });
  });
}

INSTANTIATE_TEST_SUITE_P(Formats, RandomBackEnd, testing::ValuesIn(kBackEnds), [](const auto& info) {
  std::string name = info.param.format + "_" + info.param.command[0];
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
});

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
  forEachSeed(100, [&](uint32_t seed) {
    Dice dice(seed);
    // The weak translation is left to tiny programs, since it multiplies the models that clasp has to list.
    const std::string list = dice.among<std::string>({"none", "el", "acyc", "acyc+", "acyc+", "el,acyc+", "acyc+,el"});
    Options options;
    options.translations = parseTranslations(list);
    options.simplify = dice.chance(50);
    TestProgram random = randomProgram(dice, list == "acyc" ? 4 : 6);
    for (TestCost& cost : random.costs) cost.weight = format == "smodels" ? std::abs(cost.weight) : cost.weight;
    SCOPED_TRACE(describe(options));
    expectAgreement(random, [&](const TestProgram& program) {
      std::string result = translated(program.aspif(), format, options);
      if (format == "text") result = ground(result);
      const Answers expected = distinct(bruteForce(program));
      // Reading it back covers our own readers as well.
      return difference(claspAnswers(result), expected) +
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
