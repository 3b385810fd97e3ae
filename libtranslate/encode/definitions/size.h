// The encodings for model counting can grow cubically. This check refuses one with a clear error before it fills the
// memory.
#pragma once

#include "libtranslate/base/fail.h"

namespace lp2x::core {

constexpr uint64_t kClausesOfAGate = 4;

inline void checkGateCount(uint64_t gates, uint64_t clauseLimit) {
  if (gates <= clauseLimit / kClausesOfAGate) return;
  fail(Failure::Input,
       "one model for each answer set would take more than {} clauses for a loop or a graph this dense; raise "
       "--size-limit, or "
       "count by enumeration",
       clauseLimit);
}

}  // namespace lp2x::core
