// These steps tighten the linear relaxation of a formula by what its own constraints imply, and only a MILP gets them.
// Each keeps the models, as far as they are observed, and cuts off fractional points.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Applies the steps up to `absorbConditions`, in their order, to a reduced formula.
void tighten(Formula& formula);

/// Replaces the conditional constraints that compare one sum with several bounds by two rows over a ladder. Returns
/// false if there are none.
bool buildThresholdLadders(Formula& formula);

/// Takes out of each linear constraint the terms that it forces or has no use for. Returns false if there are none.
bool disaggregateRows(Formula& formula);

/// Where several members of an at-most-one group imply a literal, this says that their sum is at most that literal.
void liftImplications(Formula& formula);

/// Makes each condition a term of its linear constraint, with the least weight that is known to switch it off.
void absorbConditions(Formula& formula);

/// Adds linear constraints that acyclicity implies.
void addClusterCuts(Formula& formula);

/// Removes from `formula.acyclic`, and returns, the components that flows suit, reversed if need be.
ArcGraph takeFlowComponents(Formula& formula, uint32_t leastNodes);

}  // namespace lp2x::core
