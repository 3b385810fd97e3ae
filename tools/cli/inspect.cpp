#include "formats/write/inspection.h"
#include "tools/cli/arguments.h"
#include "tools/system/console.h"
#include "tools/system/files.h"

namespace lp2x::core {

int runInspect(const Words& words) {
  Arguments arguments(
      "lp2x inspect [FILE...] [--json | --dot]\n\n"
      "Reports rule counts, tightness, SCC sizes, head cycles and elimination width, before any simplification.\n",
      "  lp2x inspect encoding.lp instance.lp\n"
      "  lp2x inspect program.lp --dot | dot -Tsvg > dependencies.svg\n");
  bool json = false;
  bool dot = false;
  auto add = arguments.group("Output");
  add("json", flag(json), "print JSON");
  add("dot", flag(dot), "draw the positive dependency graph for Graphviz");
  arguments.addGroundingOptions();
  if (!arguments.parse(words)) return 0;
  if (json && dot) fail(Failure::Usage, "choose one of --json and --dot");

  Console console("lp2x");
  const Problem input = arguments.load(arguments.files(), console);
  console.clearProgress();
  Output out = standardOutput();
  if (!dot) {
    (json ? writeSummaryJson : writeSummaryText)(summarize(input), out);
  } else if (const auto* program = std::get_if<Program>(&input)) {
    writeDot(*program, out);
  } else {
    fail(Failure::Input, "a formula has no dependency graph to draw");
  }
  out.flush();
  return 0;
}

}  // namespace lp2x::core
