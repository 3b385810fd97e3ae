#include "libtranslate/engine/guidance.h"

#include <cmath>

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

/// As aspif numbers them.
enum Modifier : uint32_t { Level, Sign, Factor, Init, True, False };

/// In conflicts, of which a single one outweighs this.
constexpr double kHeadStartOfAGuess = 1e-3;

/// A sign is kept to throughout. A level or a score only orders the first decisions, whatever its condition.
void followHeuristics(SatSolver& solver, std::vector<Heuristic> heuristics, const Table<Atom, Lit>& images) {
  std::stable_sort(heuristics.begin(), heuristics.end(),
                   [](const Heuristic& a, const Heuristic& b) { return a.priority < b.priority; });
  for (const Heuristic& heuristic : heuristics) {
    const Lit lit = images[heuristic.atom];
    const Lit condition = imageOf(images, heuristic.condition);
    if (lit.constant() || condition == kFalse) continue;
    const uint32_t modifier = heuristic.modifier;
    if (modifier == True || modifier == False || (modifier == Sign && heuristic.bias != 0)) {
      solver.prefer(lit.flippedIf(modifier == False || (modifier == Sign && heuristic.bias < 0)), condition);
    }
    if (modifier != Sign && heuristic.bias > 0) solver.native().promote(lit.atom(), std::log2(1.0 + heuristic.bias));
  }
}

}  // namespace

std::vector<Lit> guide(SatSolver& solver, const Instance& instance, const Problem& input) {
  const auto* program = std::get_if<Program>(&input);
  if (program == nullptr) return {};
  const std::vector<Lit>& tracked = instance.formula.observed.tracked;
  const Table<Atom, Lit> images = instance.formula.observed.imagesOfAtoms();
  LP2X_ASSERT(images.size() >= program->atomCount());
  Cdcl& cdcl = solver.native();
  // Where atoms share a variable, the first of them counts, and a guessed one most.
  for (auto lit = tracked.rbegin(); lit != tracked.rend(); ++lit) cdcl.phases().setHome(~*lit);
  std::vector<Lit> guesses;
  Table<Atom, bool> isTaken(instance.formula.atomCount);
  isTaken[kTrue.atom()] = true;
  for (const Atom atom : chosenAtoms(*program)) {
    const Lit lit = images[atom];
    if (isTaken[lit.atom()]) continue;
    isTaken[lit.atom()] = true;
    guesses.push_back(lit);
    cdcl.phases().setHome(~lit, true);
    cdcl.promote(lit.atom(), kHeadStartOfAGuess);
  }
  followHeuristics(solver, program->heuristics, images);
  return guesses;
}

}  // namespace lp2x::core
