// To start CaDiCaL takes far longer than to refute a few clauses, and a list of answers can ask for that millions of
// times. So plain DPLL gets a short try first.
#pragma once

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

/// True if the clauses, which each end in a 0, have no model. False also if reading `effort` literals does not show it.
bool isRefutedByDpll(Span<int> clauses, int variableCount, int64_t effort);

}  // namespace lp2x::core
