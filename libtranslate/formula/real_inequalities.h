#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/program/theory.h"

namespace lp2x::core {

/// Says the atoms and the objective over reals without conditions on their terms.
void addRealAtoms(Span<RealAtom> atoms, Formula& formula);

/// If the condition holds, the sum is at most 0, or below it. Its terms have variables and no conditions.
void requireNotPositive(Lit condition, const RealSum& sum, bool isStrict, Formula& formula);

}  // namespace lp2x::core
