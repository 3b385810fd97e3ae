#pragma once

#include "libtranslate/encode/definitions/paths.h"

namespace lp2x::core {

/// For one SCC without disjunctions, whose completion the formula has. Adds clauses that say that its true atoms are
/// founded, with helpers that are functions of the atoms.
void defineFoundedness(Circuit& circuit, const Loops& loops, const DefinitionOptions& options);

}  // namespace lp2x::core
