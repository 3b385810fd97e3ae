#include <gmock/gmock.h>
#include <sstream>

#include "libtranslate/program/names.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

std::string showing(const std::string& term) {
  return fmt::format("asp 1 0 0\n1 1 1 1 0 0\n1 0 0 0 1 -1\n4 {} {} 1 1\n0\n", term.size(), term);
}

const std::vector<std::pair<std::string, std::vector<std::string>>> kRuns{
    {"cnf", {"cadical", "FILE"}},
    {"graph-cnf", {"clasp", "--parse-ext", "FILE"}},
    {"opb", {"clasp", "FILE"}},
    {"smt", {"z3", "-smt2", "FILE"}},
    {"smt", {"cvc5", "--lang=smt2", "--strict-parsing", "FILE"}},
    {"lp", {"cbc", "FILE", "preprocess", "off", "solve", "solution", "OUT"}},
    {"lp", {"glpsol", "--lp", "FILE", "-o", "OUT"}},
    {"lp", {"highs", "--solution_file", "OUT", "FILE"}},
    {"mps", {"cbc", "FILE", "preprocess", "off", "solve", "solution", "OUT"}},
    {"mps", {"glpsol", "--freemps", "FILE", "-w", "OUT"}},
    {"mps", {"highs", "--solution_file", "OUT", "FILE"}},
};

void expectEverySolverFinds(const std::string& program, const Answers& expected) {
  for (const auto& [format, command] : kRuns) {
    const std::string translation = translated(program, format);
    const Solved solved = decoded(translation, runOn(command, translation, format));
    EXPECT_EQ(difference(solved.answers, expected), "") << format << ' ' << command[0];
    EXPECT_EQ(solved.outcome.exhausted, expected.empty()) << format << ' ' << command[0];
  }
}

TEST(Write, EverySolverReadsTheEmptyProgram) { expectEverySolverFinds("asp 1 0 0\n0\n", {TestAnswer{}}); }
TEST(Write, EverySolverReadsTheTriviallyUnsatisfiableProgram) {
  expectEverySolverFinds("asp 1 0 0\n1 0 0 0 0\n0\n", {});
}

TEST(Write, AnyTextSurvivesEveryFormat) {
  const std::string term = "p(\"ä %41 | \\ ;*\r\t\x01) (assert false) End " + std::string(3000, 'x') + "\")";
  expectEverySolverFinds(showing(term), {TestAnswer{{term}, {}}});
}

TEST(Write, ClaspKeepsAnArcThatOccursInNoClause) {
  const std::string translation =
      translated(ground("{a}. #edge (1,2) : a. #edge (2,1). #edge (2,3). #edge (3,1). #edge (1,3) : a."), "graph-cnf");
  EXPECT_EQ(describe(decoded(translation, runOn({"clasp", "--parse-ext", "FILE"}, translation)).answers), "{ }");
}

TEST(Write, Z3ReachesTheOptimumOfALowerPriority) {
  const std::string smt = translated(ground("{a; b}. c :- a, b. #minimize{1@1 : a; -1@1 : c; 1@0,x : not c}."), "smt");
  EXPECT_EQ(describe(decoded(smt, runOn({"z3", "-smt2", "FILE"}, smt)).answers), "{ a b c @0 @0 }");
}

TEST(Write, CbcSolvesWhatItsPreprocessingGetsWrong) {
  const std::string aspif =
      "asp 1 0 0\n1 0 2 2 3 0 0\n1 1 1 1 0 1 -2\n4 1 a 1 1\n4 1 b 1 2\n4 1 a 1 -3\n4 1 a 2 2 -1\n0\n";
  EXPECT_EQ(describe(modelsOfTranslation(aspif, "lp", "cbc", {})), "{ }{ a }{ a b }");
}

TEST(Write, CbcRefutesWhatItCannotWriteASolutionFor) {
  Options options;
  options.simplify = false;
  const std::string aspif =
      "asp 1 0 0\n1 0 1 1 0 0\n1 1 2 5 6 0 0\n1 0 1 3 0 1 5\n1 0 1 3 0 2 5 1\n1 0 0 1 2 3 5 1 5 1 6 1\n6 1 3\n0\n";
  EXPECT_TRUE(allAnswers(aspif, options, "cbc").empty());
}

TEST(Write, LpHasShortLinesAndTheCostAsItsObjective) {
  const std::string lp = translated(
      ground("{p(1..300)}. :- not 3 {p(X)}. f. #minimize{2000000000-X,X : p(X); -7 : f; 5,n : not p(300)}."), "lp");
  std::istringstream lines(lp);
  for (std::string line; std::getline(lines, line);) EXPECT_LT(line.size(), 255);
  EXPECT_THAT(runOn({"glpsol", "--lp", "FILE", "-w", "OUT"}, lp), HasSubstr(" o 5999999096\n"));
}

TEST(Write, WcnfDialectsDifferOnlyInHowTheyMarkHardClauses) {
  const std::string aspif = ground("1 {a; b}. #minimize{2:a; 3:b}.");
  const std::string old = translated(aspif, "wcnf", {}, {false, true});
  EXPECT_THAT(old, testing::AllOf(testing::StartsWith("p wcnf 2 3 6\n"), HasSubstr("\n2 -1 0\n3 -2 0\n6 1 2 0\n")));
  EXPECT_THAT(translated(aspif, "wcnf"),
              testing::AllOf(testing::StartsWith("c lp2x"), HasSubstr("\n2 -1 0\n3 -2 0\nh 1 2 0\n")));
}

TEST(Write, HeadersAreThoseOfTheCompetitions) {
  EXPECT_THAT(translated(ground("{a; b}. #show a/0."), "cnf"), HasSubstr("\nc t pmc\nc p show 1 0\n"));
  const std::string aspif = ground("{a; b; c; d}. :- #sum{20:a; 30:b; 40:c; 35:d} < 61.");
  EXPECT_THAT(translated(aspif, "opb", {}, {false, false, true}),
              testing::ContainsRegex("^\\* #variable= . #constraint= 2 #equal= 0 intsize= 8\n"));
}

TEST(Write, ProgramsKeepProjectionAndHeuristics) {
  const std::string aspif = ground("{a; b}. #project a. #heuristic b : a. [3@2,true]");
  EXPECT_THAT(translated(aspif, "text"),
              testing::AllOf(HasSubstr("#heuristic b : a. [3@2,true]\n"), HasSubstr("#project a.\n")));
  const Program again = parseProgram(translated(aspif, "aspif"));
  EXPECT_EQ(again.heuristics.size(), 1);
  EXPECT_EQ(again.observed.projection->size(), 1);
}

TEST(Write, SmodelsRefusesWhatItWouldChange) {
  const auto refusal = [](const std::string& aspif) { return errorOf([&] { translated(aspif, "smodels"); }); };
  EXPECT_THAT(refusal(ground("{a}. #maximize{1:a}.")), HasSubstr("65: smodels cannot express the negative weights"));
  EXPECT_THAT(refusal(ground("{a}. #project a.")), HasSubstr("#project"));
  EXPECT_THAT(refusal(showing("_edge(1,1)")), HasSubstr("cannot show the term '_edge(1,1)'"));
}

TEST(Write, TextQuotesWhatIsNoTerm) {
  EXPECT_EQ(describe(allAnswers(ground(translated(showing("a. :- \"b\""), "text")))), "{ \"a. :- \\\"b\\\"\" }");
  for (const char* term : {"a", "-p(1,-2,\"x\\\"\",(a,),(b,c),(),#inf)", "_x'", "0"}) {
    EXPECT_TRUE(isGroundTerm(term)) << term;
  }
  for (const char* text : {"", "X", "not", "007", "p()", "p(1", "(a)", "1+1", "99999999999", "\"\\q\"", "a b"})
    EXPECT_FALSE(isGroundTerm(text)) << text;
}

}  // namespace
}  // namespace lp2x::test
