#include <mutex>

#include "tools/cli/interruptible.h"

namespace lp2x::shell {

int runExplain(const Words& words) {
  const Usage usage{
      "lp2x explain [FILE...] [OPTIONS]\n\n"
      "Prints a subset-minimal set of the constraints that leave no answer set, with their ground instances.\n"
      "Exit status: 20 explained, 21 stopped with a set that may not be minimal, 10 there is an answer set, 1 "
      "unknown.\n",
      "  lp2x explain encoding.lp instance.lp\n"
      "  lp2x explain encoding.lp instance.lp --blame edge/2 --time-limit 60\n"
      "  lp2x explain program.lp --assume 'p(1)' --json\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage,
                         {OptionParser::Reading, OptionParser::Translating, OptionParser::Assuming,
                          OptionParser::Explaining, OptionParser::Tuning},
                         {jsonOption()});
  if (!line) return 0;
  const Settings& settings = line->settings;

  std::once_flag once;
  int status = static_cast<int>(Failure::Io);
  const auto finish = [&](const Explanation& explanation) {
    std::call_once(once, [&] { status = lp2x::print(explanation, settings.layout.format, standardOutputSink()); });
    return status;
  };
  const Interruptions interruptions(settings.timeLimit, [&] { return finish({}); });
  Console console("lp2x");
  const Explanation explanation = explain(line->inputs(), settings, interruptibleCallbacks(console, {}));
  console.clearProgress();
  return finish(explanation);
}

}  // namespace lp2x::shell
