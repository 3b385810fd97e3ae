// A solver that is kept and asked again, against brute force.
#include <gtest/gtest.h>

#include "lp2x/lp2x.h"
#include "tests/support/random_programs.h"
#include "tests/support/random_tuning.h"

namespace lp2x::test {
namespace {

constexpr int kSteps = 3;

/// A program in which each atom has a step for its rules. An atom that is read before that is an external until then.
class ProgramInSteps {
 public:
  explicit ProgramInSteps(Dice& dice) : dice_(dice), whole_(anyRandomProgram(dice, 9)), stepOf_(whole_.atoms + 1) {
    for (int& step : stepOf_) step = dice.between(0, kSteps - 1);
    for (const TestRule& rule : whole_.rules) {
      for (const int atom : rule.head) stepOf_[atom] = stepOf_[rule.head[0]];
    }
    soFar.atoms = whole_.atoms;
  }

  /// As aspif.
  std::string nextStep() {
    TestProgram step;
    step.atoms = whole_.atoms;
    for (const TestRule& rule : whole_.rules) {
      const auto isDue = [&](int atom) { return stepOf_[atom] == step_; };
      if (rule.head.empty() ? dice_.chance(25) : std::all_of(rule.head.begin(), rule.head.end(), isDue))
        step.rules.push_back(rule);
    }
    takeSome(whole_.costs, step.costs, 50);
    takeSome(whole_.edges, step.edges, 30);
    takeSome(whole_.shows, step.shows, 20);
    for (int atom = 1; atom <= whole_.atoms; ++atom) {
      if (step_ == 0) step.shows.push_back({"a" + std::to_string(atom), {atom}});
      if (stepOf_[atom] > step_) step.externals.emplace_back(atom, dice_.between(0, 2));
      // A rule that can never apply leaves an atom external, so that is made false if it is not released.
      if (stepOf_[atom] == step_ && step_ > 0) step.externals.emplace_back(atom, dice_.between(2, 3));
    }
    if (dice_.chance(20)) step.assumptions = {dice_.lit(whole_.atoms, 50)};
    takeSome(step.rules, soFar.rules, 100);
    takeSome(step.costs, soFar.costs, 100);
    takeSome(step.edges, soFar.edges, 100);
    takeSome(step.shows, soFar.shows, 100);
    takeSome(step.externals, soFar.externals, 100);
    soFar.assumptions = step.assumptions;
    ++step_;
    return step.aspif();
  }

  TestProgram soFar;

 private:
  template <class T>
  void takeSome(const std::vector<T>& from, std::vector<T>& to, int percent) {
    std::copy_if(from.begin(), from.end(), std::back_inserter(to),
                 [&](const T& /*item*/) { return dice_.chance(percent); });
  }

  Dice& dice_;
  const TestProgram whole_;
  std::vector<int> stepOf_;
  int step_ = 0;
};

Answers answersUnder(TestProgram program, const Lits& assumptions) {
  program.assumptions.insert(program.assumptions.end(), assumptions.begin(), assumptions.end());
  return bruteForce(program);
}

TestAnswer testAnswerOf(const Answer& answer) {
  TestAnswer result{{answer.terms.begin(), answer.terms.end()}, answer.costs};
  for (const auto& [name, value] : answer.values) result.terms.insert(std::string(name) + "=" + std::to_string(value));
  return result;
}

void expectMinimalCore(Solver& solver, const TestProgram& program) {
  const Core core = solver.findCore().value_or(Core());
  EXPECT_TRUE(core.isMinimal);
  EXPECT_TRUE(answersUnder(program, core.literals).empty());
  for (size_t left = 0; left < core.literals.size(); ++left) {
    Lits others = core.literals;
    others.erase(others.begin() + static_cast<ptrdiff_t>(left));
    EXPECT_FALSE(answersUnder(program, others).empty());
  }
}

void askOnce(Solver& solver, const TestProgram& program, Dice& dice) {
  Query& query = solver.settings().query = {};
  query.modelLimit = 0;
  query.optimization = dice.among<Optimization>(
      {Optimization::None, Optimization::Optimum, Optimization::AllOptimal, Optimization::Ranked});
  for (int left = dice.among<int>({0, 1, 1, 3}); left > 0; --left)
    query.assumptions.push_back(dice.lit(program.atoms, 50));
  const Answers expected = answersUnder(program, query.assumptions);
  const bool optimizes = !program.costs.empty() && query.optimization != Optimization::None;
  Answers found;
  const Outcome outcome = solver.solve([&](const Answer& answer) {
    if (optimizes && query.optimization == Optimization::Optimum) found.clear();
    if (!optimizes || query.optimization != Optimization::AllOptimal || answer.isProvenBest)
      found.insert(testAnswerOf(answer));
    return true;
  });
  EXPECT_TRUE(outcome.exhausted);
  if (expected.empty()) expectMinimalCore(solver, program);
  if (optimizes && query.optimization == Optimization::Optimum && !found.empty()) {
    EXPECT_GT(optimalOf(expected).count(*found.begin()), 0) << describe(found);
  } else {
    EXPECT_EQ(describe(found),
              describe(optimizes && query.optimization == Optimization::AllOptimal ? optimalOf(expected) : expected));
  }
}

/// A solver, and how many seeds it gets.
using StepsCase = std::pair<std::string, int>;
class RandomSteps : public testing::TestWithParam<StepsCase> {};

TEST_P(RandomSteps, EachCallHasTheAnswerSetsOfTheProgramSoFar) {
  forEachSeed(GetParam().second, [&](uint32_t seed) {
    Dice dice(seed);
    ProgramInSteps program(dice);
    Solver solver{Program()};
    solver.settings().solver.name = GetParam().first;
    if (std::set<std::string>{"highs", "cpsat", "rc2"}.count(GetParam().first) > 0)
      solver.settings().solver.python = LP2X_SOURCE_DIR "/build-venv/bin/python3";
    solver.settings().tuning = randomTuningValues(seed);
    solver.settings().translation.simplify = dice.chance(80);
    if (GetParam().first == "builtin" && dice.chance(15))
      solver.settings().solver.threads = dice.among<uint32_t>({2, 3, 8});
    for (int step = 0; step < kSteps; ++step) {
      solver.program().addAspif(program.nextStep());
      SCOPED_TRACE(program.soFar.aspif());
      for (int call = dice.between(1, 2); call > 0; --call, program.soFar.assumptions.clear())
        askOnce(solver, program.soFar, dice);
    }
  });
}

INSTANTIATE_TEST_SUITE_P(Solvers, RandomSteps,
                         testing::Values(StepsCase{"builtin", 2000}, StepsCase{"cadical", 100}, StepsCase{"z3", 20},
                                         StepsCase{"cvc5", 8}, StepsCase{"highs", 4}, StepsCase{"glpk", 6},
                                         StepsCase{"clasp", 6}, StepsCase{"cpsat", 3}, StepsCase{"rc2", 6}),
                         [](const auto& each) { return each.param.first; });

/// A weighted cover, which keeps all strategies busy, under other assumptions each time.
TEST(RandomQuestions, AnOptimumIsThatOfASolverThatStartsAnew) {
  constexpr int kAtoms = 24;
  forEachSeed(60, [&](uint32_t seed) {
    Dice dice(seed);
    Solver kept{Program()};
    kept.settings().tuning = randomTuningValues(seed);
    for (int atom = 1; atom <= kAtoms; ++atom) {
      kept.program().addRule(Head::Choice, {atom}, {});
      kept.program().addMinimize(dice.chance(80) ? 0 : 1, {{atom, dice.between(1, 30)}});
    }
    for (int call = 0; call < 5; ++call) {
      for (int left = 15; left > 0; --left)
        kept.program().addRule(Head::Disjunction, {},
                               {dice.lit(kAtoms, 95), dice.lit(kAtoms, 95), dice.lit(kAtoms, 95)});
      kept.settings().query.assumptions = {dice.lit(kAtoms, 50), dice.lit(kAtoms, 50), dice.lit(kAtoms, 50)};
      std::vector<int64_t> found;
      std::vector<int64_t> expected;
      Solver(kept.program(), {{}, {}, {}, kept.settings().query}).solve([&](const Answer& answer) {
        return expected = answer.costs, true;
      });
      EXPECT_TRUE(kept.solve([&](const Answer& answer) { return found = answer.costs, true; }).exhausted);
      EXPECT_EQ(found, expected);
    }
  });
}

TEST(RandomQuestions, DifferencesInStepsMeanWhatTheyMeanAtOnce) {
  forEachSeed(400, [&](uint32_t seed) {
    Dice dice(seed);
    Solver kept{Program()};
    kept.settings().solver.name = dice.chance(2) ? "z3" : "";
    kept.settings().tuning = randomTuningValues(seed);
    kept.settings().query.modelLimit = 0;
    int atoms = 0;
    for (int step = 0; step < 4; ++step) {
      Program& program = kept.program();
      for (int left = dice.between(0, 2); left > 0; --left) {
        const auto variable = [&] { return dice.among<std::string>({"", "x", "y", "z" + std::to_string(step)}); };
        const bool isInBody = dice.chance(30);
        program.addDifference(dice.chance(20) ? 0 : atoms + 1, variable(), variable(),
                              dice.among<Comparison>({Comparison::AtMost, Comparison::Greater,
                                                      isInBody ? Comparison::Less : Comparison::Equal}),
                              dice.between(-4, 4) * dice.among<int>({1, 1, 500'000'000}));
        program.addRule(isInBody ? Head::Disjunction : Head::Choice, {atoms + 2}, isInBody ? Lits{atoms + 1} : Lits{});
        if (!isInBody) program.addRule(Head::Disjunction, {atoms + 1}, {atoms + 2});
        atoms += 2;
        program.addShow("a" + std::to_string(atoms), {atoms});
        if (dice.chance(10)) program.addRule(Head::Disjunction, {}, {dice.lit(atoms, 50)});
      }
      Answers found;
      Answers expected;
      const auto into = [](Answers& answers) {
        return [&answers](const Answer& answer) { return answers.insert(testAnswerOf(answer)), true; };
      };
      kept.solve(into(found));
      Solver(program, {{}, {}, {}, kept.settings().query}).solve(into(expected));
      EXPECT_EQ(describe(found), describe(expected));
    }
  });
}

}  // namespace

}  // namespace lp2x::test
