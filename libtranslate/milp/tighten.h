// What only a MILP gets. Each step keeps the models, as far as they are observed, and cuts off fractional points.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// The steps up to `absorbConditions`, in their order, on a reduced formula.
void tighten(Formula& formula);

/// Replaces the conditional constraints that compare one sum with several bounds by two rows over a unary ladder.
/// False if there are none.
bool buildThresholdLadders(Formula& formula);

/// Takes the terms that a linear constraint forces, or has no use for, out of it. False if there are none.
bool disaggregateRows(Formula& formula);

/// Where several members of an at-most-one group imply a literal, says that their sum is at most that literal.
void liftImplications(Formula& formula);

/// Makes each condition a term of its linear constraint, with the least weight that is known to switch it off.
void absorbConditions(Formula& formula);

/// Adds linear constraints that acyclicity implies.
void addClusterCuts(Formula& formula);

/// Removes from `formula.acyclic`, and returns, the components that flows suit, reversed if need be.
ArcGraph takeFlowComponents(Formula& formula, uint32_t leastNodes);

}  // namespace lp2x::core
