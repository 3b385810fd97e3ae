#include "libtranslate/strengthen/tighten.h"

#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {

void tighten(Formula& formula) {
  bool changed = buildThresholdLadders(formula);
  changed = disaggregateRows(formula) || changed;
  changed = eliminateVariables(formula) || changed;
  // The new binary clauses make new cliques.
  if (changed) reduce(formula, Cliques::Maximal);
  liftImplications(formula);
  absorbConditions(formula);
}

}  // namespace lp2x::core
