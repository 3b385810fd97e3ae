#include "formats/targets.h"
#include "libtranslate/solve/search/solving.h"
#include "tools/cli/output_options.h"
#include "tools/cli/printout.h"
#include "tools/cli/solve_options.h"
#include "tools/solvers/lineup.h"
#include "tools/system/files.h"

namespace lp2x::core {
namespace {

void printGround(Arguments& arguments, const std::string& format, Console& console) {
  GroundingOptions& grounding = arguments.grounding();
  grounding.arguments.push_back(format);
  grounding.onRemark = [&](std::string_view line) { console.relay(line); };
  Output out = standardOutput();
  copyGrounderOutput(inputsAt(arguments.files()), grounding, out);
}

void printSimplified(const Arguments& arguments, const std::string& format, Console& console) {
  Options options = arguments.options();
  if (!options.translations) options.translations = {Translation::None};
  Output out = standardOutput();
  translate(arguments.load(arguments.files(), console), findTarget(format), options, {}, out, console);
}

int printAnswers(const Arguments& arguments, const SolveOptions& options, const AnswerLayout& layout,
                 Console& console) {
  const SolverRequest& solver = options.solver;
  Printout printout(layout, solver.clock);
  // The printout may hold back an answer, whose terms live in here.
  std::optional<Solving> solving;
  const Interruptions interruptions(solver.timeLimit, [&] { return printout.finish(std::nullopt, endingSoFar()); });
  Inquiry inquiry{arguments.load(arguments.files(), console), options.translation, options.search};
  std::vector<Member> members = lineUp(solver, inquiry, console);
  solving.emplace(std::move(inquiry), std::move(members), console, stopAtInterruption());

  Interruptions::defer();
  printout.startSolving();
  bool hasAnswer = false;
  try {
    const Outcome outcome = solving->run([&](const Answer& answer) {
      console.clearProgress();
      printout.write(answer);
      hasAnswer = true;
    });
    console.clearProgress();
    if (arguments.statistics()) console.finished("solve", {{"models", outcome.models}});
    // A solver with a time limit of its own stops a moment before ours.
    const bool stoppedEarly = solver.timeLimit > 0 && outcome.gaveUp && !interrupted() && !solver.limit.isSet();
    return printout.finish(outcome, stoppedEarly ? Ending::TimeLimit : endingSoFar());
  } catch (const Error& error) {
    const bool owesJson = error.failure() == Failure::Solver && layout.format == AnswerFormat::Json;
    if (owesJson || (hasAnswer && error.failure() != Failure::Io)) printout.finish(std::nullopt, endingSoFar());
    throw;
  } catch (const std::exception&) {
    printout.finish(std::nullopt, endingSoFar());
    throw;
  }
}

}  // namespace

int runSolve(const Words& words) {
  Arguments arguments(
      "lp2x solve [FILE...] [N] [OPTIONS]\n\n"
      "Translates, solves, checks each answer set against the input and prints it as clingo does.\n"
      "Exit status: 10 satisfiable, 20 unsatisfiable, 30 all found or optimum proven; 1 more if interrupted.\n",
      "  lp2x solve encoding.lp instance.lp\n"
      "  lp2x solve program.lp 0 --project -V0\n"
      "  lp2x solve tsp.lp --best 5\n"
      "  lp2x solve tsp.lp --solver auto -t 2 --time-limit 60\n"
      "  lp2x solve program.lp --solver yices-smt2 --to smt\n");
  SolveOptions options(arguments);
  OutputOptions output(arguments);
  arguments.addTranslationOptions();
  if (!arguments.parse(words)) return 0;
  options.settle(arguments);
  AnswerLayout layout = output.layoutFor(options.search, arguments.files());
  layout.threads = options.solver.threads;

  Console console("lp2x", arguments.statistics());
  if (const std::optional<std::string> format = output.grounderFormat()) {
    printGround(arguments, *format, console);
  } else if (!output.simplifiedFormat().empty()) {
    printSimplified(arguments, output.simplifiedFormat(), console);
  } else {
    return printAnswers(arguments, options, layout, console);
  }
  return 0;
}

}  // namespace lp2x::core
