// Columns that form a network matrix are integral at every vertex once the other columns are. A MILP may declare them
// continuous, which spares the solver from branching on them.
#pragma once

#include "libtranslate/encode/rows.h"

namespace lp2x::core {

/// Tells for each variable of a MILP with these rows whether it is such a column.
std::vector<bool> findNetworkColumns(const Formula& formula, const std::function<void(const RowVisitor&)>& forEachRow);

/// Where a solution has fractions for such variables, this gives them integer values that cost no more. The model must
/// have the values of all other variables. It may be left violating a row if the solution did.
void roundNetworkColumns(const Formula& formula, Span<Atom> fractional, Model& model);

}  // namespace lp2x::core
