// The QBF encoding of head cycles. No clauses of polynomial size can say that a model of a disjunctive program is
// minimal, but one alternation of quantifiers can.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// The part of a QBF that follows the formula's own variables: for all values of the next few variables, there are
/// values of the rest.
struct Quantified {
  uint32_t universalCount = 0;
  Formula matrix;
};

/// Says that no set of true atoms on the formula's head cycles is unfounded.
Quantified quantifyHeadCycles(const Formula& formula);

}  // namespace lp2x::core
