// The order of the techniques. Each keeps the models as far as they are observed, so any order is sound; this one finds
// the groups before the techniques that use them.
#include "libtranslate/reduce/reduce.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

using Technique = void (*)(const Formula&, Equivalences&);

bool apply(Formula& formula, Technique technique) {
  Equivalences found;
  technique(formula, found);
  if (found.empty()) return false;
  substitute(formula, found);
  return true;
}

void propagate(Formula& formula) {
  for (int round = 0; round < tuning().reduceRounds; ++round) {
    const bool fixed = apply(formula, findUnits);
    if (!apply(formula, findDeterminedLits) && !fixed) return;
  }
}

}  // namespace

void reduce(Formula& formula, Cliques cliques) {
  apply(formula, findUnits);
  mergeExclusivePairs(formula, cliques);
  propagate(formula);
  apply(formula, findExclusiveSupports);
  contractFixedArcs(formula.acyclic);
  trimArcs(formula);
  propagate(formula);
  removeSubsumedClauses(formula);

  const uint32_t clausesBefore = formula.clauses.size();
  applyPigeonholePrinciple(formula);
  if (formula.clauses.size() > clausesBefore) removeSubsumedClauses(formula);

  // Even without a unit, this renumbers the variables that are still in use.
  propagateUnits(formula);
}

void reduceForCounting(Formula& formula) {
  for (int round = 0; round < tuning().reduceRounds && apply(formula, findUnits); ++round) continue;
  if (apply(formula, findExclusiveSupports)) apply(formula, findUnits);
  contractFixedArcs(formula.acyclic);
  trimArcs(formula);
  removeSubsumedClauses(formula);
  propagateUnits(formula);
}

void propagateUnits(Formula& formula) {
  Equivalences units;
  findUnits(formula, units);
  substitute(formula, units);
}

}  // namespace lp2x::core
