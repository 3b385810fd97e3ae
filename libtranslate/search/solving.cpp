#include "libtranslate/search/solving.h"

#include "libtranslate/check/verifier.h"

namespace lp2x::core {

Solving::Solving(Problem input, const Options& options, const SearchOptions& searchOptions, const Backend& backend,
                 Report& report)
    : input_(std::move(input)), searchOptions_(searchOptions) {
  // The check compares the costs of the input with those of the translation.
  if (options.dropObjective) observedOf(input_).objectives.clear();
  const bool looksAtTerms = searchOptions.project || searchOptions.goal != Goal::Models;
  started_ = backend(input_, options, looksAtTerms ? Preserved::AnswerSetsAndTerms : Preserved::AnswerSets, report);
}

Outcome Solving::run(const std::function<void(const Answer&)>& announce) {
  Instance& instance = *started_.instance;
  const Verifier verifier(input_);
  const auto verify = [&](const Model& model) {
    return verifier.verify(instance.inputModel(model), instance.formula.observed, model);
  };
  return search(*started_.engine, instance.formula, searchOptions_, verify, announce);
}

}  // namespace lp2x::core
