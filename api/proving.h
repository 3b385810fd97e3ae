// The search under `Settings::proofPath`: what it refuses, and the file of its proof.
#pragma once

#include "libtranslate/solve/driver/driver.h"

namespace lp2x::core {

/// Refuses the settings under which a search cannot justify its claim.
void checkForProving(const Settings& settings);

/// Returns the program of a problem, and refuses one that has no axioms.
Program& provableProgramOf(Problem& problem);

/// Answers the only question about a problem. The proof appears only if the outcome has a claim that needs one.
Outcome solveWithProof(Problem problem, const Driver::Question& question, const Settings& settings);

}  // namespace lp2x::core
