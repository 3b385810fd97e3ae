#include "formats/decode/decode.h"

#include "formats/write/answers.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "tools/cli/arguments.h"
#include "tools/system/console.h"
#include "tools/system/files.h"
#include "tools/system/input.h"

namespace lp2x::core {

int runDecode(const Words& words) {
  const Stopwatch clock;
  Arguments arguments(
      "lp2x decode TRANSLATION [SOLVER_OUTPUT]\n\n"
      "Checks a solver's models against a file that lp2x translate wrote, and prints them as answer sets.\n"
      "Reads DIMACS v lines, SMT-LIB models, and the solution files of HiGHS, CBC, GLPK, CPLEX, Gurobi and SCIP.\n",
      "  cadical program.cnf | lp2x decode program.cnf\n"
      "  cbc model.lp preprocess off solve solution model.sol && lp2x decode model.lp model.sol\n");
  bool json = false;
  bool zeroGap = false;
  auto add = arguments.group("Options");
  add("json", flag(json), "print JSON, like clingo --outf=2");
  add("zero-gap", flag(zeroGap), "the MILP solver ran with a gap of 0, so its optimum is exact");
  if (!arguments.parse(words, 2)) return 0;
  const Words files = arguments.twoFiles();

  Console console("lp2x");
  Scanner translation = openScanner(files[0]);
  Scanner solverOutput = openScanner(files[1]);
  Output out = standardOutput();
  AnswerWriter writer(out, {json ? AnswerFormat::Json : AnswerFormat::Text, Goal::Models, files});
  const Outcome outcome = decode(translation, solverOutput, {zeroGap, isQuicklyProvenOptimal}, console,
                                 [&](const Answer& answer) { writer.write(answer); });
  return writer.finish(outcome, Ending::ByItself, {clock.seconds()});
}

}  // namespace lp2x::core
