#include <gmock/gmock.h>
#include <set>

#include "lp2x/lp2x.h"

namespace lp2x {
namespace {

using Lines = std::multiset<std::string>;

Program fromSource(const std::string& source, const Settings& settings = {}) {
  return Program::load({{"test", source}}, settings);
}

/// Each answer with its terms and values sorted, and its costs.
Lines answersOf(Solver& solver) {
  Lines lines;
  solver.solve([&](const Answer& answer) {
    std::set<std::string> words(answer.terms.begin(), answer.terms.end());
    for (const auto& [name, value] : answer.values) words.insert(std::string(name) + "=" + std::to_string(value));
    std::string line;
    for (const std::string& word : words) line += (line.empty() ? "" : " ") + word;
    for (const int64_t cost : answer.costs) line += " @" + std::to_string(cost);
    lines.insert(line);
    return true;
  });
  return lines;
}

Lines allOf(Program program) {
  Solver solver(std::move(program));
  solver.settings().query.modelLimit = 0;
  solver.settings().query.optimization = Optimization::None;
  return answersOf(solver);
}

std::string refusalOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

/// {a}, as atom 1.
Program choiceOfA() {
  Program program;
  program.addRule(Head::Choice, {1}, {});
  program.addShow("a", {1});
  return program;
}

TEST(Solver, CanLeaveTheTermsOut) {
  Solver solver(choiceOfA());
  solver.settings().query.modelLimit = 0;
  solver.settings().query.listsTerms = false;
  EXPECT_EQ(answersOf(solver), (Lines{"", ""}));
  solver.settings().query.listsTerms = true;
  EXPECT_EQ(answersOf(solver), (Lines{"", "a"}));
}

TEST(Solver, IsAskedAgainAfterItsProgramAndItsSettingsChange) {
  Solver solver(choiceOfA());
  solver.settings().query.modelLimit = 0;
  solver.settings().counter.counter = "enumerate";
  EXPECT_EQ(answersOf(solver), (Lines{"", "a"}));
  EXPECT_EQ(solver.check({{"a"}}), std::nullopt);
  solver.program().addRule(Head::Disjunction, {2}, {1});
  solver.program().addShow("b", {2});
  EXPECT_EQ(solver.check({{"a"}}), "violated rule: b :- a.");
  for (const std::string name : {"builtin", "z3", "glpk"}) {
    solver.settings().solver.name = name;
    solver.settings().query.assumptions = {2};
    EXPECT_EQ(answersOf(solver), Lines{"a b"});
    EXPECT_EQ(solver.count().digits, "1");
    solver.settings().query.assumptions = {};
    EXPECT_EQ(answersOf(solver), (Lines{"", "a b"}));
  }
}

TEST(Solver, RefusesARuleForAnAtomOfAnEarlierStep) {
  Solver solver(choiceOfA());
  solver.program().addExternal(2, External::False);
  solver.program().addExternal(3, External::Released);
  solver.solve({});
  EXPECT_THAT(refusalOf([&] { solver.program().addRule(Head::Disjunction, {1}, {}); }),
              testing::HasSubstr("redefinition of atom a"));
  EXPECT_THAT(refusalOf([&] { solver.program().addRule(Head::Choice, {3}, {}); }),
              testing::HasSubstr("redefinition of atom 3"));
  solver.program().addRule(Head::Disjunction, {2}, {});
  solver.program().addRule(Head::Disjunction, {}, {2, -1});
  EXPECT_EQ(answersOf(solver), Lines{"a"});
}

TEST(Solver, TranslatesOnlyWhatIsNew) {
  Solver solver(fromSource("{ p(1..500) }. q(X) :- p(X), p(X+1)."));
  const auto translatedAtoms = [&] {
    for (const Stage& stage : solver.solve({}).statistics.stages) {
      if (stage.name == "normalize") return stage.sizes.at(0).second;
    }
    return uint64_t{0};
  };
  EXPECT_GT(translatedAtoms(), 900);
  solver.settings().query.assumptions = {1, -2};
  EXPECT_EQ(translatedAtoms(), 0);
  for (const int atom : {5000, 5002}) {
    solver.program().addRule(Head::Disjunction, {atom}, {1, atom + 1});
    solver.program().addRule(Head::Choice, {atom + 1}, {atom});
    solver.program().addDifference(0, "x", "y" + std::to_string(atom), Comparison::Less, 0);
    EXPECT_EQ(translatedAtoms(), 3);
  }
}

TEST(Solver, KeepsWhatItHasLearnt) {
  Solver solver(
      fromSource("{ on }. 1 { in(P,1..6) } 1 :- P = 1..7, on. :- in(P,H), in(Q,H), P < Q, P * Q != 7 * H. :- in(P,H), "
                 "in(Q,H), P < Q, P * Q = 7 * H, on."));
  solver.settings().translation.simplify = false;
  solver.settings().query.namedAssumptions = {"on"};
  const auto conflicts = [&] { return solver.solve({}).statistics.search.value_or(SearchStatistics()).conflicts; };
  EXPECT_GT(conflicts(), 50);
  solver.program().addRule(Head::Choice, {9000}, {});
  EXPECT_EQ(conflicts(), 0);
  EXPECT_EQ(solver.findCore().value_or(Core()).named, std::vector<std::string>{"on"});
}

TEST(Solver, StartsAnewForAnotherProgram) {
  Solver solver(choiceOfA());
  solver.settings().query.modelLimit = 0;
  const Program earlier = solver.program();
  solver.program().addRule(Head::Disjunction, {}, {1});
  EXPECT_EQ(answersOf(solver), Lines{""});
  solver.program() = earlier;
  solver.program().addRule(Head::Disjunction, {}, {-1});
  EXPECT_EQ(answersOf(solver), Lines{"a"});
}

TEST(Solver, FollowsHeuristicsAndSigns) {
  Solver solver(choiceOfA());
  EXPECT_EQ(answersOf(solver), Lines{""});
  solver.settings().solver.sign = Sign::Positive;
  EXPECT_EQ(answersOf(solver), Lines{"a"});
  solver.program().addHeuristic(1, HeuristicModifier::False, 1);
  EXPECT_EQ(answersOf(solver), Lines{""});
}

TEST(Solver, TellsOfTheAnswersSoFarWhenItIsStopped) {
  Solver solver(fromSource("{ p(1..60) }."));
  solver.settings().query.modelLimit = 0;
  int found = 0;
  solver.callbacks().shouldStop = [&] { return found >= 3; };
  const Outcome outcome = solver.solve([&](const Answer& /*answer*/) { return ++found > 0; });
  EXPECT_EQ(outcome.models, 3);
  EXPECT_EQ(outcome.status(), Status::Satisfiable);
  EXPECT_FALSE(outcome.exhausted);
  Settings cnf;
  cnf.output.format = "cnf";
  EXPECT_THROW(translate(
                   solver.program(), cnf, [](std::string_view /*text*/) {}, solver.callbacks()),
               Stopped);
}

TEST(TheoryAtoms, MeanWhatTheirSourceMeans) {
  const Element x{{{1, {"x"}}}};
  const Element y{{{1, {"y"}}}};
  Program program = choiceOfA();
  program.addDomain(0, "x", {{4, 5}, {0, 2}});
  program.addDomain(0, "y", {{0, 4}});
  program.addDomain(0, "z", {{1, 1}});
  program.addSum(0, {{{{1, {"x", "y"}}, {2}}}, {{{3, {"z"}}}, {1}}}, Comparison::AtMost, 9);
  program.addRule(Head::Disjunction, {2}, {1});
  program.addDistinct(2, {x, {{{2, {"y"}}}}});
  program.addDisjoint(0, {{x, 2}, {{y.sum, {-1}}, 1}});
  program.addCumulative(0, {{x, 2, 2}, {y, 1, 3}}, {{4}, {1, {"z"}}});
  program.addMinimizeSum({x, {{{-2, {"y"}}}, {1}}});
  program.addShowVariables({"x", "y"});
  const Lines expected = allOf(fromSource(R"({a}. &dom{4..5; 0..2} = x. &dom{0..4} = y. &dom{1} = z.
      &nsum{x*y+2; 3*z : a} <= 9. &distinct{x; 2*y} :- a. &disjoint{x@2; y@1 : not a}. &cumulative{x@2@2; y@1@3} <= 4 + z.
      &minimize{x; -2*y : a}. &show{x; y}.)"));
  EXPECT_GT(expected.size(), 10);
  EXPECT_EQ(allOf(program), expected);
}

TEST(TheoryAtoms, ShareTheirVariablesWithTheProgramThatWasRead) {
  Program program = fromSource("&diff{0 - x} <= -3.");
  program.addDifference(0, "x", "y", Comparison::AtMost, -2);
  EXPECT_EQ(allOf(program), Lines{"x=3 y=5"});
  EXPECT_THAT(refusalOf([&] {
                program.addSum(0, {{{{1, {"x", "y", "w"}}}}}, Comparison::Less, 0);
              }),
              testing::HasSubstr("product of 3"));
  EXPECT_THAT(refusalOf([&] { program.addDomain(0, "7", {}); }), testing::HasSubstr("cannot name"));
  EXPECT_EQ(allOf(program), Lines{"x=3 y=5"});
}

TEST(Program, AFormulaTakesNoStatement) {
  Program formula = fromSource("p cnf 1 1\n1 0\n");
  EXPECT_EQ(Solver(formula).solve({}).status(), Status::Satisfiable);
  EXPECT_THAT(refusalOf([&] { formula.addAssumption(1); }), testing::HasSubstr("this is a formula"));
}

TEST(OptionParser, MakesTypedSettingsOfWordsAndOfNames) {
  OptionParser parser({OptionParser::Translating, OptionParser::Solving});
  EXPECT_EQ(parser.parse({"a.lp", "-t2", "7", "--proj", "--acyclicity", "VE", "--", "-b.lp"}),
            (std::vector<std::string>{"a.lp", "-b.lp"}));
  parser.set("opt-mode", "optN,4");
  const Settings settings = parser.settings();
  EXPECT_EQ(settings.solver.threads, 2);
  EXPECT_EQ(settings.query.modelLimit, 7);
  EXPECT_EQ(settings.query.projection, Projection::Auto);
  EXPECT_EQ(settings.query.optimization, Optimization::AllOptimal);
  EXPECT_EQ(settings.query.costBound, std::vector<int64_t>{4});
  EXPECT_EQ(settings.translation.acyclicity, Acyclicity::Elimination);
  EXPECT_THAT(refusalOf([&] { parser.set("models", "1"); }), testing::HasSubstr("more than once"));
  EXPECT_THAT(refusalOf([&] { parser.set("solver"); }), testing::HasSubstr("needs a value"));
  EXPECT_THAT(refusalOf([&] { parser.set("one-to-one"); }), testing::HasSubstr("unrecognised"));
}

TEST(Printer, KeepsTheLastAnswerBeyondItsSearch) {
  std::string text;
  AnswerLayout layout;
  layout.terms = Shown::Last;
  layout.isTerse = true;
  Printer printer(layout, [&](std::string_view piece) { text += piece; });
  const Outcome outcome = Solver(fromSource("a.")).solve([&](const Answer& answer) {
    printer.print(answer);
    return true;
  });
  EXPECT_EQ(printer.finish(outcome), 30);
  EXPECT_EQ(printer.finish(std::nullopt), 30);
  EXPECT_EQ(text, "a\nSATISFIABLE\n");
}

}  // namespace
}  // namespace lp2x
