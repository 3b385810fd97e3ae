// Counting by enumeration. It is the fallback where no model counter is installed, or where a counter cannot take the
// program.
#pragma once

#include "libtranslate/solve/search/backend.h"
#include "lp2x/results.h"

namespace lp2x::core {

/// Returns the query that lists all answers without their terms.
Query queryForCounting(Projection projection);
/// Returns what a search for that query tells of the count.
ModelCount countOf(const Outcome& outcome);

/// Counts the answer sets or their projections, whatever they cost, by listing them with the built-in solver.
ModelCount countByEnumeration(Problem input, Options options, Projection projection, Report& report, const Stop& stop);

}  // namespace lp2x::core
