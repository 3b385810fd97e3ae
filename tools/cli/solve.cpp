#include "tools/cli/interruptible.h"

namespace lp2x::shell {
namespace {

int printAnswers(const CommandLine& line, Console& console) {
  const Settings& settings = line.settings;
  AnswerLayout layout = settings.layout;
  layout.tellsOfRun = true;
  Printer printer(layout, standardOutputSink());
  const auto finishEarly = [&] { return printer.finish(std::nullopt, endingSoFar()); };
  const Interruptions interruptions(settings.timeLimit, finishEarly);
  Solver solver = interruptibleSolver(line, console, printer);
  bool hasAnswer = false;
  try {
    const Outcome outcome = std::move(solver).solve([&](const Answer& answer) {
      console.clearProgress();
      printer.print(answer);
      return hasAnswer = true;
    });
    console.clearProgress();
    // A solver with a time limit of its own stops a moment before ours.
    const bool stoppedEarly =
        settings.timeLimit > 0 && outcome.gaveUp && !interrupted() && !settings.solver.limit.isSet();
    return printer.finish(outcome, stoppedEarly ? Ending::TimeLimit : endingSoFar());
  } catch (const Error& error) {
    const bool owesJson = error.failure() == Failure::Solver && layout.format == AnswerFormat::Json;
    if (owesJson || (hasAnswer && error.failure() != Failure::Io)) finishEarly();
    throw;
  } catch (const std::exception&) {
    finishEarly();
    throw;
  }
}

}  // namespace

int runSolve(const Words& words) {
  const Usage usage{
      "lp2x solve [FILE...] [N] [OPTIONS]\n\n"
      "Translates, solves, checks each answer set against the input and prints it as clingo does.\n"
      "Exit status: 10 satisfiable, 20 unsatisfiable, 30 all found or optimum proven; 1 more if interrupted.\n",
      "  lp2x solve encoding.lp instance.lp\n"
      "  lp2x solve program.lp 0 --project -V0\n"
      "  lp2x solve tsp.lp --best 5\n"
      "  lp2x solve tsp.lp --solver auto -t 2 --time-limit 60\n"
      "  lp2x solve program.lp --solver yices-smt2 --to smt\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage,
                         {OptionParser::Reading, OptionParser::Translating, OptionParser::Solving,
                          OptionParser::Printing, OptionParser::Tuning});
  if (!line) return 0;
  const Settings& settings = line->settings;
  checkForSolving(settings);

  Console console("lp2x", settings.layout.showsStatistics);
  if (!settings.output.groundFormat.empty()) {
    ground(line->inputs(), settings.output.groundFormat, standardOutputSink(), settings, console.callbacks());
  } else if (!settings.output.format.empty()) {
    translate(line->load(console.callbacks()), settings, standardOutputSink(), console.callbacks());
  } else {
    return printAnswers(*line, console);
  }
  return 0;
}

}  // namespace lp2x::shell
