// Clark's completion is the step from a Program to a Formula. The models of the formula are the supported models of the
// program, which after Tr_ACYC are its answer sets.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Completes a normalized program. With `prune`, needless halves of definitions are left out, so the models agree with
/// the supported models only on what is observed. The program must have no disjunctions, and `headCycles` are those
/// that it had before they were shifted.
Formula complete(Program program, bool prune, std::vector<Loops> headCycles = {}, Structure structure = {},
                 bool keepsLegend = false);

}  // namespace lp2x::core
