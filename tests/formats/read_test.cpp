#include <gmock/gmock.h>

#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

std::string answersOf(const std::string& text) { return describe(allAnswers(text)); }
std::string refusalOf(const std::string& text) {
  return errorOf([&] { parse(text); });
}

std::string replaced(std::string_view text, char from, std::string_view to) {
  std::string result;
  for (const char c : text) result += c == from ? std::string(to) : std::string(1, c);
  return result;
}

std::string utf16(const std::string& ascii, bool bigEndian) {
  std::string wide;
  for (const char c : ascii) wide += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

std::string gzipped(const std::string& text) { return runOn({"gzip", "-c", "FILE"}, text); }

const std::string kAspif = "asp 1 0 0\n1 1 1 1 0 0\n1 0 1 2 0 1 -1\n4 1 a 1 1\n4 2 bb 1 2\n0\n";
const std::string kSmodels = "3 1 2 0 0\n1 3 1 1 2\n0\n2 a\n3 bb\n0\nB+\n0\nB-\n1\n0\n1\n";

TEST(Read, IgnoresHowAFileWasSaved) {
  for (const std::string& text : {kAspif, kSmodels}) {
    const std::string half = text.substr(0, text.size() / 2);
    for (const std::string& variant :
         {text, replaced(text, '\n', "\r\n"), replaced(text, '\n', "\r"), "\xef\xbb\xbf" + text,
          "\xff\xfe" + utf16(replaced(text, '\n', "\r\n"), false), "\xfe\xff" + utf16(text, true),
          replaced(text, ' ', "  "), replaced(text, ' ', "\t"), "\n " + replaced(text, '\n', " \n\n\t"),
          text.substr(0, text.size() - 1), gzipped(text), gzipped(half) + gzipped(text.substr(half.size()))}) {
      EXPECT_EQ(answersOf(variant), "{ a }{ bb }") << variant;
    }
  }
}

TEST(Read, RefusesEveryFileThatIsCutOff) {
  for (const std::string& text : {kAspif, kSmodels, gzipped(kAspif), std::string("p cnf 2 2\n1 2 0\n-1 0\n")}) {
    for (size_t length = 0; length + 1 < text.size(); ++length) {
      EXPECT_THAT(refusalOf(text.substr(0, length)), StartsWith("65: input")) << length;
    }
  }
}

TEST(Read, NamesTheLineAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "input:1: the input is empty"},
      {"asp 3 0 0\n0\n", "input:1: expected the aspif version from 1 to 2, but found '3'"},
      {"asp 1 0 0\n\n1 0 1 0 0 0\n0\n", "input:3: expected an atom from 1 to 2147483647, but found '0'"},
      {"asp 1 0 0\n1 0 1 2147483648 0 0\n0\n", "input:2: expected an atom"},
      {"asp 1 0 0\n1 0 1 1 0 2147483647 5\n0\n", "input:2: expected a literal, but the line ends"},
      {"asp 1 0 0\n1 0 1 1 0 0 7\n0\n", "input:2: unexpected '7'"},
      {"asp 1 0 0\n1 0 1 1 1 1 1 2 -3\n0\n", "input:2: expected a weight from 0"},
      {"asp 1 0 0\n4 2000000000 a 0\n0\n", "input:2: the text 'a 0' does not have the stated length"},
      {"asp 1 0 0\n9 1 0 1 a\n9 5 0 0 0\n0\n", "input:3: the theory atom &a is not supported"},
      {"asp 1 0 0 incremental\n0\n1 0 1 1 0 0\n0\n", "input:3: a second step"},
      {"asp 2 0 0\n4 2 7 0\n0\n", "input:2: term 7 is shown before it is declared"},
      {"4 1 0\n0\n", "input:1: unknown smodels rule type 4"},
      {"1 2 1 2 3\n0\n", "input:1: expected the number of negative literals from 0 to 1"},
      {"p cnf 1 0\ndigraph 2 1 0\ndistance_leq 0 0 1 1 3\n", "input:3: 'distance_leq' is not supported"},
      {"p cnf 1 0\nedge 3 0 1 1\n", "input:2: graph 3 has not been declared"},
      {"p cnf 2000000000 0\n", "2000000000 variables are above the limit"},
      {"p wcnf 1 0 1\n", "input:1: expected 'p cnf'"},
  };
  for (const auto& [text, message] : cases) {
    EXPECT_THAT(refusalOf(text), testing::AllOf(StartsWith("65: "), HasSubstr(message)));
  }
}

TEST(Read, RefusesDataThatExpandsWithoutEnd) {
  EXPECT_THAT(refusalOf(gzipped("asp 1 0 0\n" + std::string(size_t{100} << 20U, ' '))),
              HasSubstr("expands more than 200-fold"));
}

TEST(Aspif, TakesHugeSparseNumbers) {
  const std::string text = "asp 1 0 0\n1 1 1 2147483647 0 0\n4 1 a 1 2147483647\n8 2147483647 5 1 2147483647\n0\n";
  EXPECT_EQ(parseProgram(text).atomCount(), 2);
  EXPECT_EQ(answersOf(text), "{ }{ a }");
}

TEST(Aspif, ShowsTextByItsLengthInBytes) {
  EXPECT_EQ(answersOf("asp 1 0 0 incremental\n4 11 \"ä |\\; 1 0 0\n4 2  x 0\n0\n"), "{  x \"ä |\\; 1 0 }");
}

TEST(Aspif, ReadsTheOutputStatementsOfVersion2) {
  EXPECT_EQ(answersOf("asp 2 0 0\n1 1 1 1 0 0\n4 0 1 1 a\n4 1 5 3 t u\n4 2 5 1 -1\n4 1 6 1 f\n4 2 6 0\n0\n"),
            "{ a f }{ f t u }");
}

TEST(Smodels, ReadsClaspsExternalsAndTheInputSection) {
  EXPECT_EQ(answersOf("90 0\n91 2 0\n91 3 1\n91 4 2\n92 5\n91 5 1\n0\n2 f\n3 t\n4 free\n5 gone\n0\nB+\n0\nB-\n0\n1\n"),
            "{ free t }{ t }");
  EXPECT_EQ(answersOf("0\n2 a\n3 b\n0\nB+\n3\n0\nB-\n0\nE\n2\n3\n0\n1\n"), "{ a b }{ b }");
}

TEST(Smodels, RanksALaterMinimizeStatementHigher) {
  const Solved solved = solve("3 1 2 0 0\n6 0 1 0 2 9\n6 0 1 1 2 1\n0\n2 a\n0\nB+\n0\nB-\n0\n1\n", kBuiltIn, {}, {});
  EXPECT_EQ(describe({solved.last}), "{ a @0 @9 }");
}

TEST(Smodels, TakesReservedNamesAsEdgesAndHeuristics) {
  const std::string text =
      "3 4 2 3 4 5 0 0\n0\n2 _edge(f(1,\"),\"),7)\n3 _acyc_9_7_8\n4 _edge(8,f(1,\"),\"))\n5 a\n2 "
      "_heuristic(a,sign,-1)\n0\nB+\n0\nB-\n5\n0\n1\n";
  EXPECT_EQ(allAnswers(text).size(), 7);
  EXPECT_EQ(parseProgram(text).observed.shown.size(), 1);
  EXPECT_EQ(parseProgram(text).heuristics.size(), 1);
}

TEST(Dimacs, ReadsClaspsComments) {
  const Solved solved = solve(
      "c graph colouring\np cnf 3 1\nc graph of mine\nc output 1 a b\nc output -2 c\nc minweight 1 4 2 -1 0\nc assume "
      "3 0\n1\n-2 0\n",
      kBuiltIn, {}, {});
  EXPECT_EQ(describe({solved.last}), "{ c @0 }");
}

TEST(Detect, TellsSourceFromGroundFormats) {
  for (const std::string source :
       {"1 {a; b} 1.\n", "1\n{a}.\n", "c :- p.\np :- c.\n", "asp :- b.\n", "p(1).", "% 1 2\n"}) {
    Scanner in(bytesOf(source), "input");
    EXPECT_EQ(detectFormat(in), InputFormat::Source) << source;
  }
}

TEST(Read, GnfAsMonosatsApiWritesIt) {
  const std::string graph =
      "c monosat -no-pre\n1 0\n digraph 0 0 3 -1 roads\nnode 3 0 home\nnode 3 1\nnode 3 2 work\nedge 3 0 1 2 1\n"
      "weighted_edge 3 1 2 3 40\nedge 3 0 2 4 1\nsymbol 4 short-cut\nreach 3 0 2 5\ndecision 5 0\namo 2 4 "
      "0\nclear_opt\n";
  EXPECT_EQ(describe(allAnswers(graph + "solve 5 -4\n")), "{ 1 2 3 5 }");
  EXPECT_EQ(allAnswers(graph + "solve\n").size(), 6);
  EXPECT_EQ(describe(allAnswers("1 0\ndigraph 0 0 0 -1\nedge 0 0 0 1 1\nacyclic 0 2 \n")), "{ 1 }");
  EXPECT_THAT(errorOf([&] { parse(graph + "solve\n2 0\nsolve\n"); }), HasSubstr("only one question"));
}

TEST(Read, DimacsAsItIsFoundInTheWild) {
  EXPECT_EQ(describe(allAnswers("c uf2\np cnf 2  2 \n 1 -2 0\n2 0\n%\n0\n\n")), "{ 1 2 }");
  EXPECT_THAT(errorOf([] { parse("p cnf 1 1\n1 0\n%\n-1 0\n"); }), HasSubstr("after the closing %"));
  for (const std::string comment : {"c p show 2 0\n", "c ind 2 0\n", "c project 2 0\n"}) {
    const Problem problem = parse("c graph 12 nodes\nc project 2024\n" + comment + "p cnf 3 1\n1 2 0\n");
    EXPECT_EQ(observedOf(problem).projection, std::vector<Lit>{litOfNumber(2)}) << comment;
  }
}

TEST(Read, AnUnknownTagOfAspifIsRefusedByName) {
  EXPECT_THAT(errorOf([] { parse("asp 2 0 0 incremental symbols\n0\n"); }),
              testing::AllOf(HasSubstr("the tag 'symbols'"), HasSubstr("ground again")));
}

}  // namespace
}  // namespace lp2x::test
