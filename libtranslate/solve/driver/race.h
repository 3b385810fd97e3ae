// A race runs a portfolio of solvers on one question, each in a thread of its own. They share answers and bounds, and
// the first to settle the question ends it.
#pragma once

#include "libtranslate/solve/search/backend.h"

namespace lp2x::core {

inline void checkThreads(uint32_t count) {
  constexpr uint32_t kMost = 64;
  if (count < 1 || count > kMost) fail(Failure::Usage, "-t takes a number from 1 to {}", kMost);
}

/// Makes the search of the member at this position, which reports to its own Audience, its `lane`.
using Compete = std::function<Outcome(uint32_t position, Audience& lane, Report&, const Stop&)>;

/// Runs each member in a thread of its own, until one of them, or the answer of one and the bounds of others, settle
/// the query. `audience` and `report` are called by one thread at a time.
Outcome race(const Query& query, const std::vector<Member>& members, const Compete& compete, Audience& audience,
             Report& report, const Stop& stop);

}  // namespace lp2x::core
