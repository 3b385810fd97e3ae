#include "formats/targets.h"
#include "libtranslate/pipeline/pipeline.h"
#include "tools/cli/arguments.h"
#include "tools/system/console.h"
#include "tools/system/files.h"

namespace lp2x::core {

int runTranslate(const Words& words) {
  std::string usage =
      "lp2x translate [FILE...] --to FORMAT [OPTIONS]\n\n"
      "Reads aspif, smodels, graph-cnf, gnf or, through a grounder, ASP source; no FILE or - is standard "
      "input.\n\nFormats:\n";
  for (const Target& target : targets()) usage += fmt::format("  {:<11}{}\n", target.name, target.description);
  Arguments arguments(usage,
                      "  gringo encoding.lp instance.lp | lp2x translate --to smt | z3 -in\n"
                      "  lp2x translate program.aspif.gz --to graph-cnf | clasp --parse-ext\n"
                      "  lp2x translate encoding.lp -c n=8 --to lp --acyclicity ve -o model.lp\n"
                      "  lp2x translate program.lp --to text --no-scc --no-simplify\n");
  std::string format;
  std::string path;
  Style style;
  auto add = arguments.group("Output");
  add("to", textOption("FORMAT", format), "the format to write");
  add("output,o", textOption("FILE", path), "write this file instead of standard output");
  add("old-wcnf", flag(style.oldWcnf), "write wcnf with a 'p wcnf' header instead of 'h' lines");
  add("opb-2024", flag(style.opb2024), "write opb with the header of the 2024 competition, which clasp cannot read");
  arguments.addTranslationOptions();
  if (!arguments.parse(words)) return 0;
  if (format.empty()) fail(Failure::Usage, "--to is missing; choose from {}", listNames(targets()));
  const Target& target = findTarget(format);
  checkOptions(target.capabilities, arguments.options());

  Destination destination(path, arguments.files());
  Console console("lp2x", arguments.statistics());
  translate(arguments.load(arguments.files(), console), target, arguments.options(), style, destination.out(), console);
  destination.commit();
  return 0;
}

}  // namespace lp2x::core
