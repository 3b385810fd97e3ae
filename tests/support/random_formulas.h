// Small formulas, and their models by trying every assignment.
#pragma once

#include "libtranslate/formula/formula.h"
#include "tests/support/random_programs.h"

namespace lp2x::test {

/// With clauses, at-most-one and exactly-one groups, sums of both kinds under conditions, and perhaps arcs.
core::Formula randomFormula(Dice& dice, int variables);

std::vector<core::WeightedLit> randomTerms(Dice& dice, int variables, int heaviest);

std::vector<core::Model> modelsOf(const core::Formula& formula);

/// The number of models that differ in the variables below `atomCount`, by the built-in solver.
size_t countModels(core::Formula formula, uint32_t atomCount);

}  // namespace lp2x::test
