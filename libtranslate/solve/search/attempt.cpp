#include "libtranslate/solve/search/attempt.h"

#include "libtranslate/solve/search/least_values.h"

namespace lp2x::core {

Attempt::Attempt(const Inquiry& inquiry, const Backend& backend, Report& report, Stop stop)
    : inquiry_(inquiry), backend_(backend), stop_(std::move(stop)), verifier_(inquiry.input, stop_) {
  start(report);
}

void Attempt::start(Report& report) {
  const SearchOptions& search = inquiry_.search;
  const bool looksAtTerms =
      search.projection != Projection::None || search.goal != Goal::Models || search.subsetMinimal;
  started_.engine.reset();
  started_ = backend_(inquiry_.input, inquiry_.options,
                      looksAtTerms ? Preserved::AnswerSetsAndTerms : Preserved::AnswerSets, report, stop_);
}

Outcome Attempt::run(Audience& audience) {
  audience_ = &audience;
  if (inquiry_.search.optimization == Optimization::Ranked && !observedOf(inquiry_.input).objectives.empty())
    return rank();
  return search(*started_.engine, started_.instance->formula, inquiry_.search, *this, listed_);
}

/// A search leaves its formula bound to one cost, so the next cost starts from a new one. That has the same variables,
/// since the translation is deterministic.
Outcome Attempt::rank() {
  SearchOptions options = inquiry_.search;
  const uint64_t limit = options.modelLimit.value_or(0);
  Outcome whole = search(*started_.engine, started_.instance->formula, options, *this, listed_);
  for (bool hasModel = whole.models > 0; hasModel && whole.exhausted && isHeard_;) {
    whole.exhausted = false;
    if (whole.models == limit) break;
    if (limit > 0) options.modelLimit = limit - whole.models;
    Report silent;
    start(silent);
    const Outcome next = search(*started_.engine, started_.instance->formula, options, *this, listed_);
    hasModel = next.models > 0;
    whole.models += next.models;
    whole.exhausted = next.exhausted;
    whole.gaveUp = next.gaveUp;
  }
  return whole;
}

Answer Attempt::verify(const Model& model) {
  const Observed& observed = observedOf(inquiry_.input);
  Model original = started_.instance->inputModel(model);
  if (!observed.values.empty() && observed.valueStyle == ValueStyle::Difference) {
    const auto& program = std::get<Program>(inquiry_.input);
    if (!checkTheory(program, original)) setLeastValues(program, original);
  }
  Answer answer = verifier_.verify(original, started_.instance->formula.observed, model);
  audience_->share(original, answer);
  return answer;
}

// Once answers are left out, the bounds and answers of the whole problem say nothing.

Weight Attempt::exchangeBounds(uint32_t rank, Weight bound) {
  return listed_.empty() ? audience_->exchangeBounds(rank, bound) : bound;
}

std::optional<std::vector<Lit>> Attempt::answerBelow(Span<Weight> costs) {
  const std::optional<Model> original = listed_.empty() ? audience_->answerBelow(costs) : std::nullopt;
  return original ? std::optional(started_.instance->litsOf(*original)) : std::nullopt;
}

}  // namespace lp2x::core
