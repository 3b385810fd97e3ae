#include <fmt/format.h>

#include "tools/cli/command_line.h"

namespace lp2x::shell {

int runTranslate(const Words& words) {
  std::string synopsis =
      "lp2x translate [FILE...] [--to FORMAT] [OPTIONS]\n\n"
      "Reads aspif, smodels, graph-cnf, gnf or, through a grounder, ASP source; no FILE or - is standard "
      "input.\n\nFormats:\n";
  for (const Format& format : formats()) synopsis += fmt::format("  {:<11}{}\n", format.name, format.description);
  const Usage usage{synopsis,
                    "  gringo encoding.lp instance.lp | lp2x translate --to smt | z3 -in\n"
                    "  lp2x translate program.aspif.gz --to graph-cnf | clasp --parse-ext\n"
                    "  lp2x translate encoding.lp -c n=8 --to lp --acyclicity ve -o model.lp\n"
                    "  lp2x translate program.lp --one-to-one -o program.cnf\n"
                    "  lp2x translate program.lp --to text --no-scc --no-simplify\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage,
                         {OptionParser::Reading, OptionParser::Translating, OptionParser::Writing,
                          OptionParser::Assuming, OptionParser::Tuning});
  if (!line) return 0;
  const Settings& settings = line->settings;
  checkForTranslating(settings);

  OutputFile file(settings.output.path, line->files);
  Console console("lp2x", settings.layout.showsStatistics);
  translate(line->load(console.callbacks()), settings, file.sink(), console.callbacks());
  file.commit();
  return 0;
}

}  // namespace lp2x::shell
