// The built-in solver has two searchers: our native one, which propagates sums, loops and integers as they are, and
// CaDiCaL, which gets everything as clauses. This file makes every decision on which of them runs and which starts.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/solve/sat/options.h"

namespace lp2x::core {

struct SearcherPlan {
  SatOptions::Searchers searchers;
  /// The work that each searcher counts as having done already, so that the other one gets the first turns.
  uint64_t nativeDelay = 0;
  uint64_t clausalDelay = 0;
};

/// True if the translation should keep loops and wide integers for the native searcher's propagators. It depends only
/// on the user's choice, so that all threads can share one translation.
inline bool translatesForPropagators(const SatOptions& options) {
  return options.searchers != SatOptions::Searchers::CadicalFirst;
}

/// True if the thread at this position of a race gives most of its work to CaDiCaL, once that has started. The other
/// threads search natively.
inline bool leansOnCadical(uint32_t thread) { return thread % 4 == 1; }

/// `hasLoops` says that the formula comes with loops to propagate.
SearcherPlan planSearchers(const SatOptions& options, const Formula& formula, bool hasLoops);

/// True if CaDiCaL can go on once a further step has extended the formula. Its encoding of integers cannot grow.
inline bool cadicalFollowsStep(const Formula& formula) { return !formula.hasNumbers(); }

/// The share of the work that CaDiCaL starts with, relative to the native searcher. `eliminatesAllArcs` and `growth`
/// tell how its encoding of the formula has turned out.
double firstMeritOfCadical(const Formula& formula, bool hasLoops, bool eliminatesAllArcs, double growth);

/// Returns the number of visits that make a short turn on this formula.
uint64_t firstTurnOn(const Formula& formula);

}  // namespace lp2x::core
