// Deletion with clause-set refinement. It drops candidates in runs that double while they can go and halve where they
// cannot, so an engine without cores of its own needs O(k log n) calls for a core of k.
#include "libtranslate/solve/driver/cores.h"

#include <numeric>

namespace lp2x::core {

ShrunkCore findCore(Engine& engine, Span<Lit> fixed, Span<Lit> candidates) {
  std::vector<uint32_t> needed;
  std::vector<uint32_t> open(candidates.size());
  std::iota(open.begin(), open.end(), 0);
  Model model;
  // If the others are enough, this drops them, and any that the engine's own core lacks.
  const auto tryWithoutLast = [&](size_t count) {
    std::vector<Lit> lits(fixed.begin(), fixed.end());
    for (const uint32_t position : needed) lits.push_back(candidates[position]);
    for (const uint32_t position : Span(open).first(open.size() - count)) lits.push_back(candidates[position]);
    const Verdict verdict = engine.solve(model, lits);
    if (verdict != Verdict::Unsatisfiable) return verdict;
    std::vector<Lit> core = engine.coreOf(lits);
    sortUnique(core);
    open.resize(open.size() - count);
    eraseIf(open,
            [&](uint32_t position) { return !std::binary_search(core.begin(), core.end(), candidates[position]); });
    return verdict;
  };
  if (const Verdict verdict = tryWithoutLast(0); verdict != Verdict::Unsatisfiable) return {verdict};
  for (size_t count = 1; !open.empty();) {
    count = std::min(count, open.size());
    const Verdict verdict = tryWithoutLast(count);
    if (verdict == Verdict::Unknown) break;
    if (verdict == Verdict::Satisfiable && count == 1) {
      needed.push_back(open.back());
      open.pop_back();
    } else {
      count = verdict == Verdict::Satisfiable ? count / 2 : 2 * count;
    }
  }
  const bool isMinimal = open.empty();
  open.insert(open.end(), needed.rbegin(), needed.rend());
  return {Verdict::Unsatisfiable, std::move(open), isMinimal};
}

}  // namespace lp2x::core
