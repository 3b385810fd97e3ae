// The built-in solver as it runs under --proof: on the axioms, with the Prover as its tracer.
#pragma once

#include "libtranslate/solve/proof/prover.h"
#include "libtranslate/solve/sat/options.h"
#include "libtranslate/solve/search/backend.h"

namespace lp2x::core {

/// The member can be started once, on a program, and the options of that start must name the prover as their tracer.
Member provingMember(Prover& prover, SatOptions options);

}  // namespace lp2x::core
