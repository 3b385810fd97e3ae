// The completion of theory atoms over integers, which turns each of them into inequalities under conditions.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/theory.h"

namespace lp2x::core {

/// Adds the variables of `formula.observed`, and the theory atoms as inequalities and clauses. An objective over
/// numbers is left with nothing but terms without a condition.
void addTheory(const Theory& theory, Formula& formula);

}  // namespace lp2x::core
