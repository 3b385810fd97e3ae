#include "libtranslate/solve/search/attempt.h"

#include "libtranslate/solve/search/confirming_engine.h"
#include "libtranslate/solve/search/least_values.h"

namespace lp2x::core {

Started startSolver(const Backend& backend, const Problem& input, Options options, Preserved preserved, Report& report,
                    const Stop& stop) {
  options.confirmsVerdicts = true;
  Started started = backend(input, options, preserved, report, stop);
  if (const Formula& formula = started.instance->formula; formula.observed.isWithinGuesses != kTrue)
    started.engine = std::make_unique<ConfirmingEngine>(formula, std::move(started.engine));
  return started;
}

Attempt::Attempt(const Inquiry& inquiry, const Backend& backend, Report& report, Stop stop)
    : inquiry_(inquiry), backend_(backend), stop_(std::move(stop)), verifier_(inquiry.input, stop_) {
  start(report);
}

void Attempt::start(Report& report) {
  started_.engine.reset();
  started_ =
      startSolver(backend_, inquiry_.input, inquiry_.options,
                  looksAtTerms(inquiry_.query) ? Preserved::AnswerSetsAndTerms : Preserved::AnswerSets, report, stop_);
}

Outcome Attempt::run(Audience& audience) {
  const bool ranks =
      inquiry_.query.optimization == Optimization::Ranked && !observedOf(inquiry_.input).objectives.empty();
  return ranks ? rank(audience) : searchOnce(inquiry_.query, audience);
}

Outcome Attempt::searchOnce(const Query& query, Audience& audience) {
  // Once answers are left out, the bounds and answers of the whole problem say nothing.
  Reporter reporter(
      query, audience, [&](const Model& model) { return verify(model, audience); },
      listed_.empty() ? started_.instance.get() : nullptr);
  Outcome outcome = search(*started_.engine, started_.instance->formula, query, reporter, listed_);
  isHeard_ = reporter.wantsMore();
  return outcome;
}

/// A search leaves its formula bound to one cost, so the next cost starts from a new one. That has the same variables,
/// since the translation is deterministic.
Outcome Attempt::rank(Audience& audience) {
  Query query = inquiry_.query;
  const uint64_t limit = query.modelLimit.value_or(0);
  Outcome whole = searchOnce(query, audience);
  for (bool hasModel = whole.models > 0; hasModel && whole.exhausted && isHeard_ && !whole.missingOptimum;) {
    whole.exhausted = false;
    if (whole.models == limit) break;
    if (limit > 0) query.modelLimit = limit - whole.models;
    Report silent;
    start(silent);
    const Outcome next = searchOnce(query, audience);
    hasModel = next.models > 0;
    whole.models += next.models;
    whole.exhausted = next.exhausted;
    whole.gaveUp = next.gaveUp;
    addSearchStatistics(next.statistics.search, whole.statistics);
  }
  return whole;
}

Answer Attempt::verify(const Model& model, Audience& audience) {
  Model original = started_.instance->inputModel(model);
  Answer answer = checkedAnswer(inquiry_, verifier_, original, started_.instance->formula.observed, model);
  audience.share(original, answer);
  return answer;
}

Answer checkedAnswer(const Inquiry& inquiry, Verifier& verifier, Model& original, const Observed& translated,
                     const Model& model) {
  const bool listsTerms = inquiry.query.listsTerms || looksAtTerms(inquiry.query);
  const auto* program = std::get_if<Program>(&inquiry.input);
  if (program == nullptr) return verifier.verify(original, translated, model, listsTerms);
  const Observed& observed = program->observed;
  if (!observed.values.empty() && observed.valueStyle == ValueStyle::Difference && !checkTheory(*program, original))
    setLeastValues(*program, original);
  Answer answer = verifier.verify(original, translated, model, listsTerms);
  for (const Atom atom : IdRange<Atom>(1, inquiry.query.listsAtoms ? program->atomCount() : 1)) {
    const Origin& origin = program->origins[atom];
    if (original.holds(pos(atom)) && origin.kind == Origin::Input)
      answer.atoms.push_back(static_cast<int32_t>(origin.first));
  }
  return answer;
}

}  // namespace lp2x::core
