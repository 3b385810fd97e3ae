#include "libtranslate/solve/builtin/initial_heuristic.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/program/derivation.h"

namespace lp2x::core {
namespace {

Lit firstValueOf(Lit lit, const SatOptions& options) {
  const bool isOdd = MixingHash{}(pairKey(options.seed, lit.code())) % 2 == 1;
  return lit.flippedIf(options.sign == Sign::Random ? isOdd : options.sign != Sign::Positive);
}

}  // namespace

std::vector<Lit> setInitialHeuristic(SatSolver& solver, const Program& program, const Table<Atom, Lit>& images,
                                     uint32_t firstVariable) {
  LP2X_ASSERT(images.size() >= program.atomCount());
  // This takes much memory for a moment, so it comes before the searcher has loaded the formula.
  const std::vector<Atom> chosen = chosenAtoms(program);
  SteerableCdcl& cdcl = solver.native();
  const SatOptions& options = solver.options();
  if (options.sign != Sign::Auto) cdcl.phases().ignoreOccurrences();
  // Where atoms share a variable, the first of them counts, and a guessed one most.
  for (uint32_t atom = images.size() - 1; atom > 0; --atom) {
    const Lit lit = images[Atom{atom}];
    if (index(lit.atom()) >= firstVariable) cdcl.phases().setOriginal(firstValueOf(lit, options));
  }
  std::vector<Lit> guesses;
  std::vector<bool> isTaken(solver.formula()->atomCount - firstVariable);
  for (const Atom atom : chosen) {
    const Lit lit = images[atom];
    if (index(lit.atom()) < firstVariable || isTaken[index(lit.atom()) - firstVariable]) continue;
    isTaken[index(lit.atom()) - firstVariable] = true;
    guesses.push_back(lit);
    cdcl.phases().setOriginal(firstValueOf(lit, options), options.sign == Sign::Auto);
    cdcl.promote(lit.atom(), tuning().guessHeadStart);
  }
  return guesses;
}

void followHeuristics(SatSolver& solver, Span<Heuristic> heuristics, const Table<Atom, Lit>& images) {
  if (heuristics.empty()) return;
  for (const Heuristic& heuristic : heuristics)
    solver.native().phases().setOriginal(firstValueOf(images[heuristic.atom], solver.options()));
  solver.follow(heuristics, images);
}

}  // namespace lp2x::core
