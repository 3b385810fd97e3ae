// The simplifications of a Formula. Every technique keeps the models, as far as they are observed. Its own file says
// why, and whether it also keeps their number.
#pragma once

#include <functional>

#include "libtranslate/formula/equivalences.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Says how to cover literals that exclude each other in pairs.
enum class Cliques {
  Disjoint,  ///< covers each pair once, which makes the fewest clauses
  Maximal,   ///< makes the strongest rows; a MILP solver is better off with plain pairs than with smaller cliques
};

/// Applies the techniques below, except the elimination of variables.
void reduce(Formula& formula, Cliques cliques);

/// Applies the techniques that keep the number of models, and that make a formula no harder to count.
void reduceForCounting(Formula& formula);

/// Resolves away hidden variables. Returns false if there was none.
bool eliminateVariables(Formula& formula);

/// Finds units by unit propagation over the clauses.
void findUnits(const Formula& formula, Equivalences& found);

/// Finds the unobserved literals that at most one binary clause asks for.
void findDeterminedLits(const Formula& formula, Equivalences& found);

/// Finds failed literals, and the literals that both values of a variable settle.
void findByProbing(const Formula& formula, Equivalences& found);

/// Finds the units and substitutes them.
void propagateUnits(Formula& formula);

/// Replaces cliques of binary clauses by at-most-one constraints.
void mergeExclusivePairs(Formula& formula, Cliques kind);

void removeSubsumedClauses(Formula& formula);

/// Finds the literals of a clause that are equivalent to the members of an at-most-one group.
void findExclusiveSupports(const Formula& formula, Equivalences& found);

/// Hears of clauses, and of at-most-one groups among their literals. Either the groups are too few to satisfy the
/// clauses, or with `isTight` they are just enough, so that each has a true member.
using OnPigeonholes = std::function<void(const FlatLists<Lit>& pigeons, const FlatLists<Lit>& holes, bool isTight)>;

/// Matches clauses with the at-most-one groups that can satisfy them.
void applyPigeonholePrinciple(Formula& formula, const OnPigeonholes& onPigeonholes = {});

/// Merges a node into its neighbour when its only arc in, or its only arc out, is always present.
void contractFixedArcs(ArcGraph& graph);

/// Forbids self-loops and drops the arcs that lie on no cycle.
void trimArcs(Formula& formula);

}  // namespace lp2x::core
