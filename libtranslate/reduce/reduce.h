// Simplification of a Formula. Every technique keeps the models, as far as they are observed.
#pragma once

#include "libtranslate/formula/equivalences.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// How to cover literals that exclude each other in pairs.
enum class Cliques {
  Disjoint,  ///< each pair once, which makes the fewest clauses
  Maximal,   ///< the strongest rows; a MILP solver is better off with plain pairs than with smaller cliques
};

/// Applies the techniques below, except the elimination of variables.
void reduce(Formula& formula, Cliques cliques);

/// Resolves away hidden variables. False if there was none.
bool eliminateVariables(Formula& formula);

/// Unit propagation over the clauses.
void findUnits(const Formula& formula, Equivalences& found);

/// An unobserved literal that no constraint asks for can be false, and one that a single binary clause asks for can be
/// the negation of the other literal there. This is how a well-supporting rule or a chosen edge becomes the arc itself.
void findDeterminedLits(const Formula& formula, Equivalences& found);

/// Replaces cliques of binary clauses by at-most-one constraints.
void mergeExclusivePairs(Formula& formula, Cliques cliques);

void removeSubsumedClauses(Formula& formula);

/// If the literals of a clause imply different members of one at-most-one group, each is equivalent to its member.
/// So when an atom's supports exclude each other, the one that holds must be the well-supporting one.
void findExclusiveSupports(const Formula& formula, Equivalences& found);

/// Matches clauses with the at-most-one groups that can satisfy them. If the clauses outnumber the groups there is no
/// model (Hall's theorem), and if the numbers are equal each group has a true member. Resolution, and so any SAT
/// solver, takes exponential time to see either.
void applyPigeonholePrinciple(Formula& formula);

/// Merges a node into its neighbour when its only arc in, or its only arc out, is always present.
void contractFixedArcs(ArcGraph& graph);

/// Forbids self-loops and drops the arcs that lie on no cycle.
void trimArcs(Formula& formula);

}  // namespace lp2x::core
