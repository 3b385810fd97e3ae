#include "libtranslate/solve/sat/searcher_plan.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/integers/integers.h"
#include "libtranslate/solve/sat/cadical.h"

namespace lp2x::core {

SearcherPlan planSearchers(const SatOptions& options, const Formula& formula, bool hasLoops) {
  using Searchers = SatOptions::Searchers;
  // CaDiCaL has no reals, does not tell its restarts, and needs integers in the order encoding.
  if (formula.observed.hasReals() || options.limit.restarts < UINT64_MAX ||
      (formula.hasNumbers() && !suitsOrderEncoding(formula, tuning().cadicalOrderedClauses)))
    return {Searchers::Native};
  if (options.searchers != Searchers::Both) return {options.searchers};
  // Side by side in threads, the two searchers need not take turns.
  if (options.thread && !leansOnCadical(*options.thread)) return {Searchers::Native};
  // On the order encoding the native searcher seldom wins, so it joins late.
  if (isMostlyIntegers(formula)) return {Searchers::CadicalFirst, tuning().turnsAheadOnIntegers * firstTurnOn(formula)};
  // CaDiCaL needs much memory to do without the propagators, which settle most questions in a few turns. And on a large
  // formula its first turns go into simplifying, which only a long search repays.
  const bool hasPropagators = hasLoops || formula.hasNumbers();
  const uint64_t delay = (hasPropagators ? tuning().turnsAheadOnPropagators * firstTurnOn(formula) : 0) +
                         (formula.acyclic.arcs.empty() ? tuning().visitsAheadPerLit * formula.clauseLitCount() : 0);
  return {Searchers::Both, 0, delay};
}

/// CaDiCaL is the stronger searcher in long runs on clauses, and most of all where it has eliminated the arcs.
double firstMeritOfCadical(const Formula& formula, bool hasLoops, bool eliminatesAllArcs, double growth) {
  const double merit = formula.hasNumbers()                                 ? tuning().cadicalMeritOnBounds
                       : hasLoops                                           ? tuning().cadicalMeritOnLoops
                       : !formula.acyclic.arcs.empty() && eliminatesAllArcs ? tuning().cadicalMeritOnArcs
                                                                            : tuning().cadicalMerit;
  return std::max(merit / growth, 1 / tuning().greatestLead);
}

uint64_t firstTurnOn(const Formula& formula) {
  const uint64_t base = tuning().firstTurn;
  return base + static_cast<uint64_t>(Wide{base} * formula.clauseLitCount() / tuning().litsToDoubleTurn);
}

}  // namespace lp2x::core
