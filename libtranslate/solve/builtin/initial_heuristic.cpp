#include "libtranslate/solve/builtin/initial_heuristic.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

std::vector<Lit> setInitialHeuristic(SatSolver& solver, const Instance& instance, const Problem& input) {
  const auto* program = std::get_if<Program>(&input);
  if (program == nullptr) return {};
  const std::vector<Lit>& tracked = instance.formula.observed.tracked;
  const Table<Atom, Lit> images = instance.formula.observed.imagesOfAtoms();
  LP2X_ASSERT(images.size() >= program->atomCount());
  Cdcl& cdcl = solver.native();
  const Sign sign = solver.options().sign;
  if (sign != Sign::Auto) cdcl.phases().ignoreOccurrences();
  const auto firstValueOf = [&](Lit lit) {
    const bool isOdd = MixingHash{}(pairKey(solver.options().seed, lit.code())) % 2 == 1;
    return lit.flippedIf(sign == Sign::Random ? isOdd : sign != Sign::Positive);
  };
  // Where atoms share a variable, the first of them counts, and a guessed one most.
  for (auto lit = tracked.rbegin(); lit != tracked.rend(); ++lit) cdcl.phases().setOriginal(firstValueOf(*lit));
  std::vector<Lit> guesses;
  Table<Atom, bool> isTaken(instance.formula.atomCount);
  isTaken[kTrue.atom()] = true;
  for (const Atom atom : chosenAtoms(*program)) {
    const Lit lit = images[atom];
    if (isTaken[lit.atom()]) continue;
    isTaken[lit.atom()] = true;
    guesses.push_back(lit);
    cdcl.phases().setOriginal(firstValueOf(lit), sign == Sign::Auto);
    cdcl.promote(lit.atom(), tuning().guessHeadStart);
  }
  if (program->heuristics.empty()) return guesses;
  for (const Heuristic& heuristic : program->heuristics)
    cdcl.phases().setOriginal(firstValueOf(images[heuristic.atom]));
  solver.follow(program->heuristics, images);
  return guesses;
}

}  // namespace lp2x::core
