#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// Each round rewrites the whole formula, and the later ones find little.
constexpr int kMostRounds = 4;

using Technique = void (*)(const Formula&, Equivalences&);

bool apply(Formula& formula, Technique technique) {
  Equivalences found;
  technique(formula, found);
  if (found.empty()) return false;
  substitute(formula, found);
  return true;
}

void propagate(Formula& formula) {
  for (int round = 0; round < kMostRounds; ++round) {
    const bool fixed = apply(formula, findUnits);
    if (!apply(formula, findDeterminedLits) && !fixed) return;
  }
}

}  // namespace

void reduce(Formula& formula) {
  apply(formula, findUnits);
  mergeExclusivePairs(formula);
  propagate(formula);
  apply(formula, findExclusiveSupports);
  contractFixedArcs(formula.acyclic);
  trimArcs(formula);
  propagate(formula);
  removeSubsumedClauses(formula);

  Equivalences last;
  if (violatesPigeonholePrinciple(formula)) last.assign(kFalse);
  substitute(formula, last);
}

}  // namespace lp2x::core
