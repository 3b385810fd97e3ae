#include "tools/cli/command_line.h"

namespace lp2x::shell {

int runDecode(const Words& words) {
  const Option zeroGap{"zero-gap", '\0', "", "the MILP solver ran with a gap of 0, so its optimum is exact",
                       [](Settings& to, const std::string& /*text*/) { to.zeroGap = true; }};
  const Option decimals{"decimals",
                        '\0',
                        "N",
                        "print reals rounded to N places, or 6, and not as fractions",
                        [](Settings& to, const std::string& text) {
                          OptionParser parser({OptionParser::Printing});
                          parser.set("decimals", text);
                          to.layout.decimals = parser.settings().layout.decimals;
                        },
                        "6"};
  const Usage usage{
      "lp2x decode TRANSLATION [SOLVER_OUTPUT]\n\n"
      "Checks a solver's models against a file that lp2x translate wrote, and prints them as answer sets.\n"
      "Reads DIMACS v lines, SMT-LIB models, and the solution files of HiGHS, CBC, GLPK, CPLEX, Gurobi and SCIP.\n",
      "  cadical program.cnf | lp2x decode program.cnf\n"
      "  cbc model.lp preprocess off solve solution model.sol && lp2x decode model.lp model.sol\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage, {OptionParser::Tuning}, {jsonOption(), decimals, zeroGap}, 2);
  if (!line) return 0;
  AnswerLayout layout = line->settings.layout;
  Words& files = layout.inputs;
  files.resize(2, "-");
  if (files[0] == "-" && files[1] == "-") refuse("name a file; only one of the two can be standard input");

  Console console("lp2x");
  Printer printer(layout, standardOutputSink());
  const auto printAnswer = [&](const Answer& answer) { printer.print(answer); };
  return printer.finish(decode({files[0]}, {files[1]}, printAnswer, line->settings, console.callbacks()));
}

}  // namespace lp2x::shell
