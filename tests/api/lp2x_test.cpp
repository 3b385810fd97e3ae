#include "lp2x/lp2x.h"

#include <future>
#include <gmock/gmock.h>
#include <sstream>

namespace {

using testing::ElementsAre;

lp2x::Program cheapestChoice() {
  std::istringstream aspif("asp 1 0 0\n1 1 2 1 2 0 0\n4 1 a 1 1\n7 0 1 1 0 0\n0\n");
  lp2x::Program program = lp2x::Program::read(aspif);
  program.addShow("b", {2});
  program.addWeightRule(lp2x::Head::Disjunction, {}, 2, {{-1, 1}, {-2, 1}});
  program.addMinimize(0, {{1, 5}, {2, 3}});
  return program;
}

lp2x::Failure failureOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const lp2x::Error& error) {
    return error.failure();
  }
  return lp2x::Failure{};
}

TEST(Api, SolvesAProgramThatWasReadAndExtended) {
  const lp2x::Outcome result = lp2x::solve(cheapestChoice());
  EXPECT_EQ(result.status(), lp2x::Status::Optimal);
  EXPECT_THAT(result.answers.back().terms, ElementsAre("b"));
  EXPECT_THAT(result.answers.back().costs, ElementsAre(3));
}

TEST(Api, CopiesAreIndependent) {
  lp2x::Program program;
  program.addExternal(1, lp2x::External::Free);
  program.addEdge(0, 0, {1});
  lp2x::Program copy = program;
  copy.addAssumption(1);
  EXPECT_EQ(lp2x::solve(copy).status(), lp2x::Status::Unsatisfiable);
  EXPECT_EQ(lp2x::solve(program).answers.size(), 1);
}

TEST(Api, DecodesItsTranslationAndPassesOnWarnings) {
  std::vector<std::string> warnings;
  lp2x::Callbacks callbacks;
  callbacks.onWarning = [&](const std::string& message) { warnings.push_back(message); };
  std::stringstream translation;
  lp2x::translate(cheapestChoice(), "wcnf", translation, {}, callbacks);
  EXPECT_THAT(warnings, ElementsAre(testing::HasSubstr("heuristics are dropped")));
  std::istringstream output("s SATISFIABLE\nv 1 -2 0\n");
  const lp2x::Outcome result = lp2x::decode(translation, output);
  EXPECT_EQ(result.status(), lp2x::Status::Satisfiable);
  EXPECT_THAT(result.answers.at(0).terms, ElementsAre("a"));
}

TEST(Api, ThreadsShareAConstProgram) {
  const lp2x::Program program = cheapestChoice();
  const auto translation = [&] {
    std::ostringstream out;
    lp2x::translate(program, "lp", out);
    return out.str();
  };
  auto other = std::async(std::launch::async, translation);
  EXPECT_EQ(translation(), other.get());
}

TEST(Api, ThrowsErrors) {
  lp2x::Program program;
  std::ostringstream out;
  EXPECT_EQ(failureOf([&] { program.addRule(lp2x::Head::Choice, {0}, {}); }), lp2x::Failure::Input);
  EXPECT_EQ(failureOf([&] { program.addShow("a\n0", {}); }), lp2x::Failure::Input);
  EXPECT_EQ(failureOf([&] { lp2x::translate(program, "pdf", out); }), lp2x::Failure::Usage);
  EXPECT_EQ(failureOf([] { lp2x::Program::readFile("/no/such/file"); }), lp2x::Failure::Io);
  out.setstate(std::ios::badbit);
  EXPECT_EQ(failureOf([&] { lp2x::translate(program, "cnf", out); }), lp2x::Failure::Io);
}

/// {p1; ...; pN}, where pI costs I and one of them must hold.
lp2x::Program someOf(int count) {
  lp2x::Program program;
  std::vector<lp2x::Literal> none;
  for (int atom = 1; atom <= count; ++atom) {
    program.addRule(lp2x::Head::Choice, {atom}, {});
    program.addShow("p" + std::to_string(atom), {atom});
    program.addMinimize(0, {{atom, atom}});
    none.push_back(-atom);
  }
  program.addRule(lp2x::Head::Disjunction, {}, none);
  return program;
}

TEST(Library, SearchesForTheBestAnswersUntilItIsToldToStop) {
  for (const uint32_t threads : {1, 3}) {
    lp2x::Settings options;
    options.query.optimization = lp2x::Optimization::Ranked;
    options.solver.threads = threads;
    std::vector<int64_t> costs;
    const auto keepFive = [&](const lp2x::Answer& answer) {
      costs.push_back(answer.costs[0]);
      return costs.size() < 5;
    };
    EXPECT_FALSE(lp2x::search(someOf(60), keepFive, options).exhausted);
    EXPECT_EQ(costs, (std::vector<int64_t>{1, 2, 3, 3, 4}));
  }
}

TEST(Library, ChecksAnswers) {
  EXPECT_EQ(lp2x::check(someOf(3), {"p1", "p3"}, {{4}}), std::nullopt);
  EXPECT_EQ(lp2x::check(someOf(3), {"p1", "p3"}, {{5}}), "wrong costs: it costs 4, not 5");
  EXPECT_NE(lp2x::check(someOf(3), {}), std::nullopt);
}

TEST(Library, CountsExactlyOrSaysThatItDidNot) {
  lp2x::Settings settings;
  settings.counter.counter = "enumerate";
  const lp2x::ModelCount whole = lp2x::count(someOf(10), settings);
  EXPECT_EQ(whole.kind, lp2x::ModelCount::Exact);
  EXPECT_EQ(whole.digits, "1023");
  int polls = 0;
  lp2x::Callbacks callbacks;
  callbacks.shouldStop = [&] { return ++polls > 1000; };
  EXPECT_EQ(lp2x::count(someOf(60), settings, callbacks).kind, lp2x::ModelCount::AtLeast);
}

TEST(Library, OneCallReachesAnOutsideSolver) {
  lp2x::Settings settings;
  settings.solver.name = "z3";
  const lp2x::Outcome outcome = lp2x::solve(cheapestChoice(), settings);
  EXPECT_FALSE(outcome.statistics.search);
  EXPECT_THAT(outcome.answers.back().terms, ElementsAre("b"));
}

}  // namespace
