#include <filesystem>
#include <fstream>
#include <gmock/gmock.h>
#include <sstream>

#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

/// One of a and b must hold; they are the variables 1 and 2, and variable 3 is true.
const std::string kProgram = "asp 1 0 0\n1 1 2 1 2 0 0\n1 0 0 0 2 -1 -2\n2 0 2 1 2 2 3\n4 1 a 1 1\n4 1 b 1 2\n0\n";

std::string resultOf(std::string_view format, const std::string& output) {
  Options options;
  options.dropObjective = format == "cnf";
  std::string result;
  const std::string error = errorOf([&] {
    const Solved solved = decoded(translated(kProgram, format, options), output);
    result = describe(solved.answers) + (solved.outcome.exhausted ? " final" : "");
  });
  return error == "no error" ? result : error;
}

TEST(Decode, ReadsTheDialectsOfSatSolvers) {
  EXPECT_EQ(resultOf("cnf", "c hello\r\ns SATISFIABLE\r\nv 1\r\nv -2 0\r\n"), "{ a }");
  EXPECT_EQ(resultOf("cnf", "SAT\n-1 2 0\n"), "{ b }");
  EXPECT_EQ(resultOf("cnf", "v 1 2 0\nv 1 2 0\nv -1 2 0\ns SATISFIABLE\n"), "{ a b }{ b }");
  EXPECT_EQ(resultOf("cnf", "s UNSATISFIABLE\n"), " final");
  EXPECT_EQ(resultOf("cnf", "s UNKNOWN\n"), "");
  EXPECT_EQ(resultOf("cnf", "c limit reached\n"), "");
  EXPECT_EQ(resultOf("opb", "o 3\ns SATISFIABLE\nv -x1 x2 x3\ns TIMELIMIT\n"), "{ b @3 }");
  EXPECT_EQ(resultOf("opb", "s TIMELIMIT\n"), "");
  EXPECT_EQ(resultOf("smt", "unknown\n((x1 false) (x2 true))\n"), "{ b @3 }");
  EXPECT_EQ(resultOf("smt", "unknown\n((x1 false) (x2 false))\n"), "");
  EXPECT_EQ(resultOf("smt", "unknown\n(error \"model is not available\")\n"), "");
  EXPECT_EQ(resultOf("wcnf", "o 2\ns OPTIMUM FOUND\nv 10\n"), "{ a @2 } final");
  EXPECT_EQ(resultOf("opb", "s SATISFIABLE\nv -x1 x2 x3\n"), "{ b @3 }");
  EXPECT_EQ(resultOf("smt", "sat\n((x1 false)\n (|x2| true))\n"), "{ b @3 }");
}

// The random tests of the licensed solvers have the real files.
TEST(Decode, ReadsCplexAndGurobiSolutions) {
  EXPECT_EQ(resultOf("lp",
                     "<?xml version = \"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<CPLEXSolution "
                     "version=\"1.2\">\n <header\n   objectiveValue=\"2\"\n"
                     "   solutionStatusValue=\"101\"/>\n <linearConstraints>\n  <constraint name=\"c1\" index=\"0\" "
                     "slack=\"0\"/>\n </linearConstraints>\n <variables>\n"
                     "  <variable name=\"x1\" index=\"0\" value=\"0.99999999\"/>\n  <variable name=\"x2\" index=\"1\" "
                     "value=\"-0\"/>\n"
                     "  <variable name=\"x3\" index=\"2\" value=\"1\"/>\n </variables>\n</CPLEXSolution>\n"),
            "{ a @2 } final");
  EXPECT_EQ(resultOf("mps", "# Solution for model lp2x\n# Objective value = 3\nx1 0\nx2 1e0\nx3 1\n"), "{ b @3 }");
  const auto gurobi = [](const std::string& info) {
    return resultOf("lp", R"({"SolutionInfo": {)" + info +
                              R"(}, "Vars": [{"VarName": "x2", "X": 1}, {"VarName": "x3", "X": "1"}]})");
  };
  EXPECT_EQ(gurobi(R"("Status": 2, "SolCount": 1, "ObjVal": 3, "ObjBound": 1.5)"), "{ b @3 }");
  EXPECT_EQ(gurobi(R"("Status": 9, "SolCount": 0)"), "");
}

TEST(Decode, DoubtsAnOptimumOfAModelThatIsOnlyNearlyWhole) {
  const std::string lp = translated("asp 1 0 0\n1 1 2 1 2 0 0\n1 0 0 0 2 -1 -2\n2 0 2 1 900001 2 900000\n0\n", "lp");
  const Solved solved = decoded(lp, "Optimal - objective value 899999.2\n0 x1 0.999998 0\n1 x3 1 0\n");
  EXPECT_FALSE(solved.outcome.optimumProven);
  EXPECT_THAT(solved.warnings, HasSubstr("at least 899999.2, and the model has 900001"));
}

TEST(Decode, RefusesOutputThatDoesNotBelong) {
  EXPECT_THAT(resultOf("cnf", "s SATISFIABLE\nv -1 -2 0\n"),
              HasSubstr("65: output:2: this output does not belong to the translation: a clause is violated"));
  EXPECT_THAT(resultOf("cnf", "s SATISFIABLE\nv 1 2 3 0\n"), HasSubstr("there is no variable 3"));
  EXPECT_THAT(resultOf("cnf", "s SATISFIABLE\nv 1"), HasSubstr("variable 2 has no value"));
  EXPECT_THAT(resultOf("cnf", "s SATISFIABLE\n"), HasSubstr("does not print it"));
  EXPECT_THAT(resultOf("cnf", "v 1 2 0\ns UNSATISFIABLE\n"), HasSubstr("both a model and"));
  EXPECT_THAT(resultOf("cnf", "Segmentation fault\n"), HasSubstr("neither an 's' line nor a model"));
  EXPECT_THAT(resultOf("smt", "(error \"line 3\")\nunsat\n"), HasSubstr("expected sat, unsat or unknown"));
  EXPECT_THAT(resultOf("smt", "sat\n((define-fun x1 () Bool true)\n"), HasSubstr("cut off"));
  EXPECT_THAT(resultOf("lp", "s UNSATISFIABLE\n"), HasSubstr("expected a solution file"));
  EXPECT_THAT(resultOf("lp", "# Objective value = 2\nx1 0.5\n"), HasSubstr("has the value 0.5"));
  EXPECT_THAT(resultOf("lp", "# Objective value = 40\nx1 1\nx3 1\n"), HasSubstr("the model costs 2"));
  EXPECT_THAT(resultOf("lp", "Optimal - objective value 2\n0 x1 1 0\n1 y 1 0\n"), HasSubstr("no variable 'y'"));
}

TEST(Decode, ChecksTheArcsOfEveryFormat) {
  const std::string aspif = "asp 1 0 0\n1 1 2 1 2 0 0\n4 1 a 1 1\n4 1 b 1 2\n8 1 2 1 1\n8 2 1 1 2\n0\n";
  const std::vector<std::array<std::string, 3>> cases{{"graph-cnf", "graph", "v 1 2 3 0\n"},
                                                      {"opb", "graph", "v x1 x2 x3\n"},
                                                      {"smt", "levels", "sat\n((x1 true) (x2 true) (x3 true))\n"},
                                                      {"lp", "levels", "x1 1\nx2 1\nx3 1\n"},
                                                      {"mps", "flow", "x1 1\nx2 1\nx3 1\n"}};
  for (const auto& run : cases) {
    Options options;
    options.acyclicity = findNamed(kAcyclicityNames, run[1], "encoding").value;
    EXPECT_THAT(errorOf([&] { decoded(translated(aspif, run[0], options), run[2]); }),
                HasSubstr("the arcs form a cycle"))
        << run[0];
  }
}

TEST(Decode, RefusesATranslationThatIsCutOffOrForeign) {
  for (const char* format : {"graph-cnf", "wcnf", "opb", "smt", "lp", "mps"}) {
    const std::string whole = translated(kProgram, format);
    EXPECT_THAT(errorOf([&] { decoded(whole.substr(0, whole.rfind('\n', whole.size() - 2)), ""); }),
                HasSubstr("cut off"))
        << format;
  }
  EXPECT_THAT(errorOf([] { decoded("p cnf 1 1\n1 0\n", ""); }), HasSubstr("not a translation by lp2x"));
  EXPECT_THAT(errorOf([] { decoded("c lp2x version 6 cnf\n", ""); }), HasSubstr("needs a newer lp2x"));
}

std::string contentOf(const std::filesystem::path& path) {
  std::ostringstream content;
  content << std::ifstream(path).rdbuf();
  return content.str();
}

/// Users keep translations, so these files are never written anew.
TEST(Decode, ReadsTheStoredTranslationsOfEveryVersion) {
  const std::map<std::string, std::string> answers{{"tour", "{ go(a,c) go(b,a) go(c,d) go(d,e) go(e,b)"},
                                                   {"digits", "{ p(11) p(12) p(15) p(17) p(19) p(5)"},
                                                   {"integers", "{ a x=-2 y=3"},
                                                   {"head-cycle", "{ left right"},
                                                   {"idle", "{ end=4"},
                                                   {"blend", "{ order(poor) order(rich)"},
                                                   {"makespan", "{ on(1,1) on(2,2) on(3,2) on(4,1)"},
                                                   {"sites", "{ serve(1,1) serve(2,1)"},
                                                   {"loads", "{ go(0,1) go(0,2) go(1,3)"}};
  std::map<std::string, int> counts;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(LP2X_SOURCE_DIR "/testdata/stored")) {
    if (entry.path().extension() != ".out") continue;
    const std::filesystem::path translation = std::filesystem::path(entry.path()).replace_extension();
    const Solved solved = decoded(contentOf(translation), contentOf(entry.path()));
    EXPECT_EQ(describe({{solved.last.terms, {}}}), answers.at(translation.stem()) + " }") << translation;
    ++counts[translation.parent_path().filename()];
  }
  EXPECT_EQ(counts, (std::map<std::string, int>{
                        {"version-1", 8}, {"version-2", 11}, {"version-3", 3}, {"version-4", 3}, {"version-5", 6}}));
}

}  // namespace
}  // namespace lp2x::test
