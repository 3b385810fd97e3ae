// The columns that need not be declared binary, because they are whole at every vertex once the others are.
#pragma once

#include "libtranslate/encode/rows.h"

namespace lp2x::core {

/// For each variable of a MILP with these rows, whether it is such a column.
std::vector<bool> findNetworkColumns(const Formula& formula, const std::function<void(const RowVisitor&)>& forEachRow);

/// Where a solution has fractions for those variables, gives them whole values that cost no more. The model has the
/// values of all others. It may be left violating a row if the solution did.
void roundNetworkColumns(const Formula& formula, Span<Atom> fractional, Model& model);

}  // namespace lp2x::core
