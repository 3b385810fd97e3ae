#include "formats/write/counts.h"
#include "tools/cli/count_options.h"
#include "tools/cli/printout.h"
#include "tools/system/console.h"
#include "tools/system/files.h"

namespace lp2x::core {

int runCount(const Words& words) {
  const Stopwatch clock;
  Arguments arguments(
      "lp2x count [FILE...] [OPTIONS]\n\n"
      "Prints the number of answer sets, with Ganak (pip install pyganak), any model counter, or by enumeration.\n"
      "Exit status: 30 exact, 20 none, 10 an estimate, 11 a lower bound, 1 unknown.\n",
      "  lp2x count encoding.lp instance.lp\n"
      "  lp2x count program.lp --project --approximate\n"
      "  lp2x count program.lp --counter d4 --time-limit 60\n");
  CountOptions options(arguments);
  bool json = false;
  arguments.group("Output")("json", flag(json), "print JSON");
  arguments.addTranslationOptions();
  if (!arguments.parse(words)) return 0;
  options.settle(arguments);

  AnswerLayout layout{json ? AnswerFormat::Json : AnswerFormat::Text};
  layout.inputs = arguments.files();
  std::mutex printing;
  std::optional<int> status;
  const auto print = [&](const Count& count) {
    const std::scoped_lock lock(printing);
    Output out = standardOutput();
    return status ? *status : status.emplace(writeCount(count, layout, endingSoFar(), clock.seconds(), out));
  };
  const Interruptions interruptions(options.timeLimit, [&] { return print({}); });
  Console console("lp2x", arguments.statistics());
  Problem input = arguments.load(arguments.files(), console);
  Interruptions::defer();
  try {
    const Count count =
        countAnswerSets(std::move(input), arguments.options(), options.request, console, stopAtInterruption());
    console.clearProgress();
    return print(count);
  } catch (const Error& error) {
    if (error.failure() == Failure::Solver && json) print({});
    throw;
  }
}

}  // namespace lp2x::core
