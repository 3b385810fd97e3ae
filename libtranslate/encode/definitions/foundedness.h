// The encoding of positive loops for model counting. Tr_ACYC would give an answer set one model for each derivation,
// while this encoding gives it exactly one.
#pragma once

#include "libtranslate/encode/definitions/paths.h"

namespace lp2x::core {

/// Adds clauses that say that the true atoms of one SCC are founded, with helpers that are functions of the atoms. The
/// SCC must have no disjunctions, and the formula must have its completion.
void defineFoundedness(Circuit& circuit, const Loops& loops, const DefinitionOptions& options);

}  // namespace lp2x::core
