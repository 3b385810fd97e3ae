// Turns conditional inequalities over integers into rows of a MILP. The column of an integer is its index after those
// of the Boolean variables.
#pragma once

#include "libtranslate/encode/rows.h"

namespace lp2x::core {

inline uint32_t columnOf(Number variable, const Formula& formula) { return formula.atomCount + index(variable); }

std::vector<Cell> cellsOf(Span<NumberTerm> terms, const Formula& formula);

/// Visits the rows of the inequalities that the ranges of the formula do not already imply. A condition gets the least
/// big M. With `indicators`, it becomes an indicator where that big M would be large.
void forEachInequalityRow(Span<Inequality> inequalities, const Formula& formula, bool indicators,
                          const RowVisitor& visit);

Weight heaviestCoefficient(Span<Inequality> inequalities, const Formula& formula, bool indicators);

/// Returns an inequality whose row is too large for floating point, or null if there is none.
const Inequality* firstImpreciseRow(Span<Inequality> inequalities, const Formula& formula, bool indicators);
void refuseImpreciseRows(Span<Inequality> inequalities, const Formula& formula, bool indicators);

}  // namespace lp2x::core
