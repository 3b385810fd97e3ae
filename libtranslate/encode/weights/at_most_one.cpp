// The commander encoding (Klieber and Kwon): small groups exclude their members in pairs, and each reports to a
// commander that takes its place in the next round.
#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/weights/weights.h"

namespace lp2x::core {
namespace {

void excludePairs(Formula& formula, Lit condition, Span<Lit> lits) {
  for (const uint32_t second : upTo(lits.size())) {
    for (const uint32_t first : upTo(second)) formula.addClause({~condition, ~lits[first], ~lits[second]});
  }
}

}  // namespace

void addAtMostOne(Formula& formula, Lit condition, Span<Lit> lits, Helpers helpers) {
  if (lits.size() <= tuning().largestPairwiseGroup) return excludePairs(formula, condition, lits);
  std::vector<Lit> commanders;
  for (size_t first = 0; first < lits.size(); first += tuning().commanderGroup) {
    const Span<Lit> group = lits.slice(first, std::min(first + tuning().commanderGroup, lits.size()));
    excludePairs(formula, condition, group);
    commanders.push_back(group.size() == 1 ? group[0] : formula.addVariable());
    for (const Lit member : group) formula.addClause({~member, commanders.back()});
    if (helpers == Helpers::Free) continue;
    std::vector<Lit> someMember(group.begin(), group.end());
    someMember.push_back(~commanders.back());
    formula.addClause(someMember);
  }
  addAtMostOne(formula, condition, commanders, helpers);
}

}  // namespace lp2x::core
