#include "tools/cli/command_line.h"

namespace lp2x::shell {

int runInspect(const Words& words) {
  const Option dotOption{"dot", '\0', "", "draw the positive dependency graph for Graphviz"};
  const Usage usage{
      "lp2x inspect [FILE...] [--json | --dot]\n\n"
      "Reports rule counts, tightness, SCC sizes, head cycles and elimination width, before any simplification.\n",
      "  lp2x inspect encoding.lp instance.lp\n"
      "  lp2x inspect program.lp --dot | dot -Tsvg > dependencies.svg\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage, {OptionParser::Reading, OptionParser::Tuning}, {jsonOption(), dotOption});
  if (!line) return 0;
  const bool json = line->valueOf("json").has_value();
  const bool dot = line->valueOf("dot").has_value();
  if (json && dot) refuse("choose one of --json and --dot");

  Console console("lp2x");
  Program program = line->load(console.callbacks());
  console.clearProgress();
  inspect(std::move(program),
          json  ? Inspection::Json
          : dot ? Inspection::Dot
                : Inspection::Text,
          standardOutputSink(), line->settings);
  return 0;
}

}  // namespace lp2x::shell
