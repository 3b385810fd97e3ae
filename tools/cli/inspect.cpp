#include "tools/cli/command_line.h"

namespace lp2x::shell {

int runInspect(const Words& words) {
  const Option dotOption{"dot", '\0', "", "draw the positive dependency graph for Graphviz"};
  const Option toOption{"to", '\0', "FORMAT", "report where the translation to this format comes from",
                        [](Settings& to, const std::string& format) {
                          to.output.format = format;
                          to.input.keepsProvenance = true;
                        }};
  const Usage usage{
      "lp2x inspect [FILE...] [--to FORMAT] [--json | --dot]\n\n"
      "Reports rule counts, tightness, SCC sizes, head cycles and elimination width, before any simplification.\n"
      "With --to, it reports which rules make most of the ground program, and for lp and mps most of the model.\n",
      "  lp2x inspect encoding.lp instance.lp\n"
      "  lp2x inspect encoding.lp instance.lp --to lp\n"
      "  lp2x inspect program.lp --dot | dot -Tsvg > dependencies.svg\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage, {OptionParser::Reading, OptionParser::Translating, OptionParser::Tuning},
                         {toOption, jsonOption(), dotOption});
  if (!line) return 0;
  const bool json = line->valueOf("json").has_value();
  const bool dot = line->valueOf("dot").has_value();
  if (dot && (json || line->valueOf("to"))) refuse("--dot goes with neither --json nor --to");
  if (line->valueOf("to")) {
    checkForTranslating(line->settings);
  } else if (!(line->settings.translation == TranslationSettings())) {
    refuse("the options of a translation need --to");
  }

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
