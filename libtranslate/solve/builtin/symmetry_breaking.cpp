#include "libtranslate/solve/builtin/symmetry_breaking.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/passes/symmetry.h"

namespace lp2x::core {

void SymmetryBreaking::addIfDue(Lit condition) {
  const size_t size = input_.rules.litCount() + input_.rules.size();
  if (isDone_ || size > tuning().symmetricLits || solver_.visits() < tuning().visitsBeforeSymmetry * size) return;
  isDone_ = true;
  Program program = input_;
  normalize(program);
  simplify(program);
  const FlatLists<AtomPair> comparisons = findLexLeaders(program);
  const Table<Atom, Lit> images = solver_.formula()->observed.imagesOfAtoms();
  LP2X_ASSERT(images.size() >= program.atomCount());
  solver_.formula().derive(Inference::Symmetry, [&](Formula& formula) {
    for (const Span<AtomPair> pairs : comparisons) {
      Lit isTied = condition;
      for (const auto& [left, right] : pairs) {
        formula.addClause({~isTied, ~images[left], images[right]});
        const Lit staysTied = formula.addVariable();
        formula.addClause({~isTied, ~images[left], staysTied});
        formula.addClause({~isTied, images[right], staysTied});
        isTied = staysTied;
      }
    }
  });
}

}  // namespace lp2x::core
