#include "libtranslate/search/solving.h"

#include "libtranslate/check/verifier.h"
#include "libtranslate/search/settling.h"

namespace lp2x::core {
namespace {

void settleProjection(Observed& observed, uint32_t atomCount, const SearchOptions& options) {
  if (options.projection == Projection::Shown) observed.projection.reset();
  if (options.projection == Projection::Directive && !observed.projection) observed.projection.emplace();
  if (options.projection == Projection::None || options.goal == Goal::Models || !observed.projection) return;
  // As in clingo, the consequences are then those among the projected atoms and the facts.
  Table<Atom, bool> counts(atomCount);
  counts[kTrue.atom()] = true;
  for (const Lit lit : *observed.projection) counts[lit.atom()] = true;
  for (Lit& lit : observed.shown) lit = counts[lit.atom()] ? lit : kFalse;
}

}  // namespace

Solving::Solving(Problem input, const Options& options, const SearchOptions& searchOptions, const Backend& backend,
                 Report& report)
    : input_(std::move(input)), searchOptions_(searchOptions) {
  // The check compares the costs of the input with those of the translation.
  if (options.dropObjective) observedOf(input_).objectives.clear();
  settleProjection(observedOf(input_), atomCountOf(input_), searchOptions);
  const bool looksAtTerms = searchOptions.projection != Projection::None || searchOptions.goal != Goal::Models;
  started_ = backend(input_, options, looksAtTerms ? Preserved::AnswerSetsAndTerms : Preserved::AnswerSets, report);
}

Outcome Solving::run(const std::function<void(const Answer&)>& announce) {
  Instance& instance = *started_.instance;
  const Verifier verifier(input_);
  const bool settles = !observedOf(input_).values.empty() && observedOf(input_).valueStyle == ValueStyle::Difference;
  const auto verify = [&](const Model& model) {
    Model original = instance.inputModel(model);
    if (settles && !checkTheory(std::get<Program>(input_), original)) settleValues(std::get<Program>(input_), original);
    return verifier.verify(original, instance.formula.observed, model);
  };
  return search(*started_.engine, instance.formula, searchOptions_, verify, announce);
}

}  // namespace lp2x::core
