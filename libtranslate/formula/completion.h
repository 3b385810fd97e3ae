#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Clark's completion of a normalized program: the models of the formula are its supported models.
/// With `prune`, that holds only for what is observed, because needless halves of definitions are left out.
/// The program has no disjunctions, and `headCycles` are those that it had before they were shifted.
Formula complete(Program program, bool prune, std::vector<Loops> headCycles = {}, Structure structure = {});

}  // namespace lp2x::core
