// Inequalities over integers as rows. The column of an integer is its index after those of the Boolean variables.
#pragma once

#include "libtranslate/encode/rows.h"

namespace lp2x::core {

inline uint32_t columnOf(Number variable, const Formula& formula) { return formula.atomCount + index(variable); }

std::vector<Cell> cellsOf(Span<NumberTerm> terms, const Formula& formula);

/// Visits those that the ranges of the formula do not already imply. A condition gets the least big M.
void forEachInequalityRow(Span<Inequality> inequalities, const Formula& formula, const RowVisitor& visit);

Weight heaviestCoefficient(Span<Inequality> inequalities, const Formula& formula);

/// Names a variable that makes a row too large for floating point.
void refuseImpreciseRows(Span<Inequality> inequalities, const Formula& formula);

}  // namespace lp2x::core
