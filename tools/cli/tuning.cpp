#include <fmt/format.h>

#include "tools/cli/command_line.h"

namespace lp2x::shell {

int runTuning(const Words& words) {
  const Usage usage{
      "lp2x tuning\n\nLists the values that --tune can set. They steer effort and choice, and any release may change "
      "them.\n",
      "  lp2x tuning | grep turn\n  lp2x solve program.lp --tune first-turn=1000,luby-unit=32\n"};
  if (!CommandLine::parse(words, usage, {}, {}, 0)) return 0;

  print(fmt::format("{:<28}{:>10}{:>8}{:>8}  meaning\n", "name", "usual", "least", "most"));
  for (const TuningValue& value : tuningValues())
    print(
        fmt::format("{:<28}{:>10}{:>8g}{:>8g}  {}\n", value.name, value.usual, value.least, value.most, value.meaning));
  return 0;
}

}  // namespace lp2x::shell
