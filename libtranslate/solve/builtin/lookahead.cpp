#include "libtranslate/solve/builtin/lookahead.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

std::optional<uint32_t> lookAhead(SteerableCdcl& cdcl, Span<Lit> assumptions, Span<Lit> candidates) {
  std::vector<Lit> path(assumptions.begin(), assumptions.end());
  if (!cdcl.admits(path)) return std::nullopt;
  const uint32_t assigned = cdcl.trail().size();
  std::vector<uint32_t> open;
  for (const uint32_t position : upTo(candidates.size())) {
    if (!candidates[position].constant() && cdcl.isOpen(candidates[position])) open.push_back(position);
  }
  std::stable_sort(open.begin(), open.end(), [&](uint32_t a, uint32_t b) {
    return cdcl.activity().scoreOf(candidates[a].atom()) > cdcl.activity().scoreOf(candidates[b].atom());
  });
  open.resize(std::min(open.size(), tuning().lookaheadCandidates));
  std::optional<uint32_t> best;
  double bestScore = -1;
  path.emplace_back();
  uint64_t assignments = 0;
  for (const uint32_t position : open) {
    // The product prefers an even split. A literal that fails would leave all the work on one side.
    double score = 1;
    for (const Lit side : {candidates[position], ~candidates[position]}) {
      path.back() = side;
      const uint32_t implied = cdcl.admits(path) ? cdcl.trail().size() - assigned : 0;
      score *= implied;
      assignments += implied;
    }
    if (score > bestScore) std::tie(best, bestScore) = std::pair(position, score);
    if (assignments > tuning().lookaheadAssignments) break;
  }
  return best;
}

}  // namespace lp2x::core
