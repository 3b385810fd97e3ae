#include "libtranslate/pipeline.h"

#include "libtranslate/formula/completion.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

constexpr std::array<Named<Translation>, 4> kTranslations{{
    {"none", Translation::None},
    {"el", Translation::El},
    {"acyc", Translation::Acyc},
    {"acyc+", Translation::StrongAcyc},
}};

bool breaksLoops(Translation translation) {
  return translation == Translation::Acyc || translation == Translation::StrongAcyc;
}

void refuseLoops(const Program& program) {
  const Components components = positiveComponents(program, program.wellSupported);
  for (const Atom atom : program.atoms()) {
    if (!components.isCyclic(atom)) continue;
    fail(Failure::Usage,
         "{}: --tr leaves a positive loop through {}, and completion needs a tight program; end the list with acyc or "
         "acyc+",
         program.source, Names(program).of(atom));
  }
}

}  // namespace

std::vector<Translation> parseTranslations(std::string_view list) {
  std::vector<Translation> translations;
  for (size_t first = 0; first <= list.size();) {
    const size_t last = std::min(list.find(',', first), list.size());
    translations.push_back(findNamed(kTranslations, list.substr(first, last - first), "translation").value);
    first = last + 1;
  }
  return translations;
}

void prepare(Program& program, const Options& options, Report& report) {
  if (options.dropObjective) program.observed.objectives.clear();
  normalize(program);
  reportSizes(report, "normalize", program);
  if (!options.simplify) return;
  simplify(program);
  reportSizes(report, "simplify", program);
}

void dropHeuristics(Program& program, Report& report) {
  if (!std::exchange(program.heuristics, {}).empty()) {
    report.warn("heuristics are dropped; the answer sets stay the same");
  }
}

void applyTranslations(Program& program, const Options& options, Translation fallback, Report& report) {
  for (const Translation translation : options.translations.value_or(std::vector{fallback})) {
    if (translation == Translation::El) translateEl(program);
    if (breaksLoops(translation)) {
      translateAcyc(program, {translation == Translation::StrongAcyc, options.componentAware});
    }
    reportSizes(report, kTranslations[static_cast<size_t>(translation)].name, program);
  }
}

Formula toFormula(Program program, const Options& options, Translation fallback, Report& report) {
  applyTranslations(program, options, fallback, report);
  if (!breaksLoops(options.translations ? options.translations->back() : fallback)) refuseLoops(program);
  Formula formula = complete(std::move(program), options.simplify);
  reportSizes(report, "completion", formula);
  return formula;
}

Formula toLoweredFormula(Problem problem, const Capabilities& target, const Options& options, Report& report) {
  if (auto* program = std::get_if<Program>(&problem)) {
    dropHeuristics(*program, report);
    prepare(*program, options, report);
    problem = toFormula(std::move(*program), options, target.translation, report);
  }
  lower(std::get<Formula>(problem), target, options, report);
  return std::get<Formula>(std::move(problem));
}

void reportSizes(Report& report, std::string_view stage, const Program& program) {
  report.finished(stage, {{"atoms", program.atomCount() - 1},
                          {"rules", program.rules.size()},
                          {"body literals", program.rules.litCount()},
                          {"edges", program.edges.arcs.size()}});
}

void reportSizes(Report& report, std::string_view stage, const Formula& formula) {
  report.finished(stage, {{"variables", formula.variableCount()},
                          {"clauses", formula.clauses.size()},
                          {"linear constraints", formula.linears.size()},
                          {"arcs", formula.acyclic.arcs.size()}});
}

}  // namespace lp2x::core
