// Runs lp2x's stages on text, and real solvers on their result.
#pragma once

#include <string>
#include <vector>

#include "formats/targets.h"
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/solve/driver/driver.h"
#include "libtranslate/solve/search/search.h"
#include "tests/support/random_programs.h"

namespace lp2x::test {

using namespace core;  // NOLINT(google-build-using-namespace)

struct Validating : Report {
  bool validates() const override { return true; }
};

Problem parse(const std::string& text);
Program parseProgram(const std::string& text);
std::string translated(const std::string& text, std::string_view format, const Options& options = {},
                       const Style& style = {});

/// Runs a program with the text as a file in place of "FILE", and returns what it prints, or writes in place of "OUT".
std::string runOn(std::vector<std::string> command, const std::string& text, const std::string& extension = "txt");
std::string ground(const std::string& source);

struct Solved {
  Answers answers;
  std::vector<TestAnswer> inOrder;
  TestAnswer last;
  Outcome outcome;
  std::string warnings;  ///< of decoding
};

constexpr std::string_view kBuiltIn = "builtin";

/// Besides kBuiltIn: "hasty" has tiny turns, "clausal" puts CaDiCaL first, "race" is 2, 3 or 8 hasty ones, and "split"
/// is as many on tiny cubes. "mixedrace" is none of these, but z3 against GLPK.
bool isBuiltIn(std::string_view solver);
Capabilities capabilitiesOf(std::string_view solver);

/// What `lp2x translate` would write.
Formula lowered(const std::string& text, std::string_view format, const Options& options = {});

/// What `lp2x solve` does, with a solver or with the Python module of that name. `format` is empty for the solver's
/// usual one.
Solved solve(const std::string& text, std::string_view solver, const Options& options, const Query& searchOptions,
             std::string_view format = "");
Answers allAnswers(const std::string& text, Options options = {}, std::string_view solver = kBuiltIn);

/// All models of what `lp2x translate` writes, projected to the shown terms, as a real solver finds them.
Answers modelsOfTranslation(const std::string& text, std::string_view format, std::string_view solver, Options options);

/// The distinct answers of a lowered formula, whatever their costs, found by the built-in solver.
Answers enumerateWithCosts(Formula formula);

/// One answer for each assignment of the tracked literals.
Answers enumerateTracked(Formula formula);

/// The plain number of models of a cnf, graph-cnf or opb file.
size_t countByClasp(const std::string& translation);

Solved decoded(const std::string& translation, const std::string& solverOutput);

/// Any options that the target accepts.
Options randomOptions(Dice& dice, const Capabilities& target);
Options randomOneToOneOptions(Dice& dice);
std::string describe(const Options& options);

/// Nothing if they are equal.
std::string difference(const Answers& found, const Answers& expected);

/// The failure and message of the Error that `action` throws, such as "65: file:1: ...".
std::string errorOf(const std::function<void()>& action);

}  // namespace lp2x::test
