#include "tools/cli/translate_options.h"
#include "tools/system/console.h"
#include "tools/system/files.h"

namespace lp2x::core {

int runTranslate(const Words& words) {
  std::string usage =
      "lp2x translate [FILE...] [--to FORMAT] [OPTIONS]\n\n"
      "Reads aspif, smodels, graph-cnf, gnf or, through a grounder, ASP source; no FILE or - is standard "
      "input.\n\nFormats:\n";
  for (const Target& target : targets()) usage += fmt::format("  {:<11}{}\n", target.name, target.description);
  Arguments arguments(usage,
                      "  gringo encoding.lp instance.lp | lp2x translate --to smt | z3 -in\n"
                      "  lp2x translate program.aspif.gz --to graph-cnf | clasp --parse-ext\n"
                      "  lp2x translate encoding.lp -c n=8 --to lp --acyclicity ve -o model.lp\n"
                      "  lp2x translate program.lp --one-to-one -o program.cnf\n"
                      "  lp2x translate program.lp --to text --no-scc --no-simplify\n");
  TranslateOptions options(arguments);
  arguments.addTranslationOptions();
  if (!arguments.parse(words)) return 0;
  const Target& target = options.settle(arguments);

  Destination destination(options.path, arguments.files());
  Console console("lp2x", arguments.statistics());
  translate(arguments.load(arguments.files(), console), target, options.translation, options.style, destination.out(),
            console);
  destination.commit();
  return 0;
}

}  // namespace lp2x::core
