#include "libtranslate/base/sums.h"

#include <numeric>

namespace lp2x::core {

void mergeRepeatedLits(std::vector<WeightedLit>& terms) {
  const auto byLit = [](WeightedLit a, WeightedLit b) { return a.lit < b.lit; };
  if (!std::is_sorted(terms.begin(), terms.end(), byLit)) std::sort(terms.begin(), terms.end(), byLit);
  size_t kept = 0;
  for (const WeightedLit term : terms) {
    if (kept > 0 && terms[kept - 1].lit == term.lit) {
      terms[kept - 1].weight += term.weight;
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  eraseIf(terms, [](WeightedLit term) { return term.weight == 0; });
}

Weight normalizeSum(std::vector<WeightedLit>& terms) {
  Atom previous{0};
  const auto isInOrder = [&](WeightedLit term) {
    return term.weight > 0 && std::exchange(previous, term.lit.atom()) < term.lit.atom();
  };
  if (std::all_of(terms.begin(), terms.end(), isInOrder)) return 0;
  Weight constant = 0;
  const auto negate = [&](WeightedLit& term) {
    constant += term.weight;
    term = {~term.lit, -term.weight};
  };
  for (WeightedLit& term : terms) {
    if (term.lit.negative()) negate(term);
    if (term.lit == kTrue) constant += std::exchange(term.weight, 0);
  }
  mergeRepeatedLits(terms);
  for (WeightedLit& term : terms) {
    if (term.weight < 0) negate(term);
  }
  return constant;
}

Weight totalWeight(Span<WeightedLit> terms) {
  Weight total = 0;
  for (const WeightedLit term : terms) total += term.weight;
  return total;
}

Weight valueIn(const Model& model, Span<WeightedLit> terms) {
  Weight value = 0;
  for (const WeightedLit term : terms) value += model.holds(term.lit) ? term.weight : 0;
  return value;
}

Weight heaviestWeight(Span<WeightedLit> terms) {
  Weight heaviest = 0;
  for (const WeightedLit term : terms) heaviest = std::max(heaviest, term.weight);
  return heaviest;
}

Weight commonDivisor(Span<WeightedLit> terms) {
  Weight divisor = 0;
  for (const WeightedLit term : terms) {
    divisor = std::gcd(divisor, term.weight);
    if (divisor == 1) break;
  }
  return divisor;
}

}  // namespace lp2x::core
