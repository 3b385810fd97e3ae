// `lp2x count` hands a formula with one model for each answer set to a model counter. Without a counter, it enumerates.
#pragma once

#include "libtranslate/solve/search/backend.h"
#include "lp2x/results.h"

namespace lp2x::core {

/// Refuses a request that cannot work, before any input is read.
void checkRequest(const CounterSettings& request, const Options& options);

/// Counts the answer sets or their projections, whatever they cost.
ModelCount countAnswerSets(Problem input, Options options, Projection projection, const CounterSettings& request,
                           Report& report, const Stop& stop);

}  // namespace lp2x::core
