#include "tools/cli/interruptible.h"

namespace lp2x::shell {
namespace {

/// Returns the outcome of the last call.
Outcome makeCalls(const CommandLine& line, Console& console, Printer& printer, bool& hasAnswer) {
  Steps steps(line.inputs(), line.settings, interruptibleCallbacks(console, [&] { printer.startSolving(); }),
              standardOutputSink());
  Outcome outcome;
  for (; !interrupted() && steps.next(); Interruptions::endDeferring()) {
    if (steps.isInSteps()) printer.startCall();
    steps.solver().settings().timeLimit = timeLeft(line, console);
    // A script may read what is not printed.
    steps.solver().settings().query.listsTerms = line.settings.layout.terms != Shown::None || steps.isInSteps();
    outcome = steps.solve([&](const Answer& answer) {
      console.clearProgress();
      printer.print(answer);
      return hasAnswer = true;
    });
    console.clearProgress();
    printer.endCall(outcome);
    // A solver with a time limit of its own stops a moment before ours.
    if (!steps.isInSteps() || (outcome.gaveUp && line.settings.timeLimit > 0 && timeLeft(line, console) < 1)) break;
  }
  if (outcome.status() == Status::Unsatisfiable) outcome.core = coreOf(steps.solver(), timeLeft(line, console));
  // More calls were to come.
  if (steps.isInSteps() && interrupted()) outcome.exhausted = false;
  return outcome;
}

int printAnswers(const CommandLine& line) {
  tuneAllocator(AllocatorGoal::Memory);
  const Settings& settings = line.settings;
  AnswerLayout layout = settings.layout;
  layout.tellsOfRun = true;
  Printer printer(layout, standardOutputSink());
  const auto finishEarly = [&] { return printer.finish(std::nullopt, endingSoFar()); };
  const Interruptions interruptions(settings.timeLimit, finishEarly);
  Console console("lp2x", layout.showsStatistics);
  bool hasAnswer = false;
  try {
    const Outcome outcome = makeCalls(line, console, printer, hasAnswer);
    const bool stoppedEarly =
        settings.timeLimit > 0 && outcome.gaveUp && !interrupted() && !settings.solver.limit.isSet();
    return printer.finish(outcome, stoppedEarly ? Ending::TimeLimit : endingSoFar());
  } catch (const Stopped&) {
    return finishEarly();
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
      "  lp2x solve program.lp --assume 'p(1)' --assume 'not q'\n"
      "  lp2x solve tsp.lp --best 5\n"
      "  lp2x solve tsp.lp --solver auto -t 2 --time-limit 60\n"
      "  lp2x solve program.lp --solver yices-smt2 --to smt\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage,
                         {OptionParser::Reading, OptionParser::Translating, OptionParser::Solving,
                          OptionParser::Assuming, OptionParser::Printing, OptionParser::Tuning});
  if (!line) return 0;
  const Settings& settings = line->settings;
  checkForSolving(settings);

  if (settings.output.groundFormat.empty() && settings.output.format.empty()) return printAnswers(*line);
  Console console("lp2x", settings.layout.showsStatistics);
  if (settings.output.groundFormat.empty()) {
    translate(line->load(console.callbacks()), settings, standardOutputSink(), console.callbacks());
  } else {
    ground(line->inputs(), settings.output.groundFormat, standardOutputSink(), settings, console.callbacks());
  }
  return 0;
}

}  // namespace lp2x::shell
