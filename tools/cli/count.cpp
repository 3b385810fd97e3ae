#include "tools/cli/interruptible.h"

namespace lp2x::shell {

int runCount(const Words& words) {
  const Usage usage{
      "lp2x count [FILE...] [OPTIONS]\n\n"
      "Prints the number of answer sets, with Ganak (pip install pyganak), any model counter, or by enumeration.\n"
      "Exit status: 30 exact, 20 none, 10 an estimate, 11 a lower bound, 1 unknown.\n",
      "  lp2x count encoding.lp instance.lp\n"
      "  lp2x count program.lp --project --approximate\n"
      "  lp2x count program.lp --counter d4 --time-limit 60\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage,
                         {OptionParser::Reading, OptionParser::Translating, OptionParser::Counting,
                          OptionParser::Assuming, OptionParser::Tuning},
                         {jsonOption()});
  if (!line) return 0;
  const Settings& settings = line->settings;
  checkForCounting(settings);

  Printer printer(settings.layout, standardOutputSink());
  const auto finishEarly = [&] { return printer.finish(ModelCount(), endingSoFar()); };
  const Interruptions interruptions(settings.timeLimit, finishEarly);
  // A stage of a translation cannot be stopped halfway, and a count has no best answer to wait for.
  constexpr double kPatience = 0.5;
  Interruptions::limitDeferring(kPatience);
  Console console("lp2x", settings.layout.showsStatistics);
  try {
    Solver solver(line->load(console.callbacks()), settings,
                  interruptibleCallbacks(console, [&] { printer.startSolving(); }));
    solver.settings().timeLimit = timeLeft(*line, console);
    ModelCount count =
        Solver(settings.query.namedAssumptions.empty() ? std::move(solver.program()) : Program(solver.program()),
               solver.settings(), solver.callbacks())
            .count();
    if (count.kind == ModelCount::Exact && count.isZero()) count.core = coreOf(solver, timeLeft(*line, console));
    console.clearProgress();
    return printer.finish(count, endingSoFar());
  } catch (const Error& error) {
    if (error.failure() == Failure::Solver && settings.layout.format == AnswerFormat::Json) finishEarly();
    throw;
  }
}

}  // namespace lp2x::shell
