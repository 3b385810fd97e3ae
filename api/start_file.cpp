#include "api/start_file.h"

#include <filesystem>

#include "formats/write/start.h"
#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

std::string StartFile::pathFor(const Settings& settings, const Target& target) {
  if (!target.capabilities.isMilp())
    fail(Failure::Usage, "only the solvers for lp and mps read a start file; lp2x solve --start works with any solver");
  if (settings.output.path.empty() || settings.output.path == "-")
    fail(Failure::Usage, "--start needs -o, since the start file is written beside the model");
  return std::filesystem::path(settings.output.path)
      .replace_extension(fmt::format("start.{}", extensionOfStart(settings.output.startSolver)));
}

StartFile::StartFile(const Settings& settings, const Target& target, const Problem& problem, Call& call)
    : solver_(settings.output.startSolver),
      path_(pathFor(settings, target)),
      call_(call),
      start_(readStart(settings.query.start.value(), problem, call)),
      costs_(costsIn(observedOf(problem), start_.original)),
      destination_(path_, {settings.query.start.value().path}) {
  for (const Lit lit : observedOf(problem).shown) isShown_.push_back(start_.original.holds(lit));
}

/// A translation keeps only the shown terms, so the costs have to settle which hidden atoms are meant.
void StartFile::write(const Lowered& lowered, const Dictionary& names) {
  Formula limited = lowered.formula;
  std::vector<Lit> lits;
  for (const uint32_t term : upTo(isShown_.size()))
    lits.push_back(limited.observed.shown[term].flippedIf(!isShown_[term]));
  for (const uint32_t rank : upTo(limited.observed.objectives.size()))
    limitCost(limited, limited.observed.objectives[rank], costs_[rank]);
  const std::optional<Model> model =
      start_.isAnswerSet ? completeStart(limited, lits, start_.original, call_.stop()) : std::nullopt;
  if (start_.isAnswerSet && !model) call_.inform("the start is no model of this translation; it is written as a hint");
  for (const Atom variable : model ? lowered.formula.variables() : upTo<Atom>(0))
    lits.push_back(pos(variable).flippedIf(!model->holds(pos(variable))));
  std::vector<StartValue> values = startValuesOf(lowered, lits, model ? &*model : nullptr);
  for (StartValue& each : values) each.column = names.empty() ? each.column : names.at(each.column);
  Output out(destination_.sink());
  writeStart(solver_, values, out);
  out.flush();
  destination_.commit();
  call_.inform(fmt::format("the start for {} is in {}", solver_, path_));
}

}  // namespace lp2x::core
