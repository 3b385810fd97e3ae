// The completion of theory atoms over reals, which turns each of them into inequalities under conditions.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/theory.h"

namespace lp2x::core {

/// Adds the atoms and the objective to the formula, in a form whose terms have no conditions.
void addRealAtoms(Span<RealAtom> atoms, Formula& formula);

/// Requires that the sum is at most 0, or below it, if the condition holds. Its terms must have variables and no
/// conditions.
void requireNotPositive(Lit condition, const RealSum& sum, bool isStrict, Formula& formula);

}  // namespace lp2x::core
