// These steps turn a formula's Structure into the rows of a textbook model, for a target with a linear relaxation. They
// are listed in the order in which `lower` applies them. Each keeps a model for each answer set, and cuts off
// fractional points.
#pragma once

#include "libtranslate/base/report.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

void dropUselessSteps(DerivationGraph& graph);

/// Takes the atoms that have one step, and pass it on without a condition, out of the derivation graph.
void bypassSingleSteps(Formula& formula);

/// Finds the loads of routes or trees that the derivation graph tells apart by labels, and adds them as flows.
void findLabelledLoads(Formula& formula);

/// Says in constraints that the atoms of the derivation graph are founded, except that the steps must form no cycle.
void buildArborescences(Formula& formula);

/// Finds the differences that accumulate along arcs which exclude each other, and adds them as flows.
void findAccumulatingDifferences(Formula& formula);

/// Says that each maximum is at least its sums, and with `isExact` that it is no more than that.
void boundMaxima(Formula& formula, bool isExact);

/// Where all terms of a capacity imply a literal that has a price, this multiplies the capacity by that literal. It
/// returns the implications that the new rows say as well, and takes them out of the formula.
FlatLists<Lit> liftCapacities(Formula& formula, Report& report);

/// Where few atoms of a part of the derivation graph must hold, this adds a flow to each of them.
void addFlowsToTargets(Formula& formula);

/// Solves the linear relaxation, and adds the loop formulas and capacity cuts that raise its bound. It adds the
/// `optional` clauses too, unless they are seen not to raise it.
void addSeparatedCuts(Formula& formula, const FlatLists<Lit>& optional, Report& report);

/// Says that the steps of the arborescences form no cycle.
void addStepsAsArcs(Formula& formula);

}  // namespace lp2x::core
