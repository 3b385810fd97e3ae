// If at most k literals of a set may be false and m of them are terms, the m - k lightest of these count for certain.
// Sets that share no term add up. A clause is such a set, and so are the negations of an at-most-one group.
#include "libtranslate/strengthen/sum_ranges.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {
namespace {

Weight sumOfLightest(std::vector<Weight>& weights, size_t leftOut) {
  if (weights.size() <= leftOut) return 0;
  const auto end = weights.end() - static_cast<ptrdiff_t>(leftOut);
  std::nth_element(weights.begin(), end, weights.end());
  return std::accumulate(weights.begin(), end, Weight{0});
}

}  // namespace

SumRanges::SumRanges(const Formula& formula)
    : implied_(implications(formula)), known_(implied_.size()), termsLeft_(tuning().bigMEffort) {
  for (const Linear& linear : formula.linears) {
    if (linear.condition != kTrue) continue;
    const AtLeast constraint = formula.asAtLeast(linear);
    addQuota(constraint.terms, constraint.needed);
  }
  for (const Span<Lit> clause : formula.clauses) {
    if (clause.empty()) continue;
    quotas_.add(clause);
    mayFail_.push_back(static_cast<uint32_t>(clause.size() - 1));
  }
  quotasOf_ = FlatLists<uint32_t>::grouped(implied_.size(), [&](auto emit) {
    for (const uint32_t quota : upTo(quotas_.size())) {
      for (const Lit lit : quotas_[quota]) emit(lit, quota);
    }
  });
}

void SumRanges::addQuota(Span<WeightedLit> terms, Weight needed) {
  std::vector<Weight> weights;
  for (const WeightedLit term : terms) {
    quotas_.push(term.lit);
    weights.push_back(term.weight);
  }
  quotas_.close();
  std::sort(weights.begin(), weights.end());
  uint32_t failing = 0;
  for (Weight spare = totalWeight(terms) - needed; weights[failing] <= spare;) spare -= weights[failing++];
  mayFail_.push_back(failing);
}

Weight SumRanges::least(Span<WeightedLit> terms, Lit given) {
  if (isExhausted()) return 0;
  termsLeft_ -= std::min(termsLeft_, terms.size());
  const Span<Lit> consequences = implied_[given].first(tuning().bigMImplications * terms.size());
  for (const Lit lit : consequences) known_[lit] = true;
  known_[given] = true;
  Weight certain = 0;
  std::vector<WeightedLit> open;
  for (const WeightedLit term : terms) {
    if (known_[term.lit]) {
      certain += term.weight;
    } else if (!known_[~term.lit]) {
      open.push_back(term);
    }
  }
  for (const Lit lit : consequences) known_[lit] = false;
  known_[given] = false;
  return certain + leastByQuotas(open);
}

Weight SumRanges::most(Span<WeightedLit> terms, Lit given) {
  std::vector<WeightedLit> negated;
  for (const WeightedLit term : terms) negated.push_back({~term.lit, term.weight});
  return totalWeight(terms) - least(negated, given);
}

Weight SumRanges::leastByQuotas(Span<WeightedLit> terms) {
  const auto forEachMembership = [&](auto visit) {
    for (const uint32_t term : upTo(terms.size())) {
      for (const uint32_t quota : quotasOf_[terms[term].lit].first(tuning().bigMQuotas)) visit(quota, term);
    }
  };
  std::vector<std::pair<uint32_t, uint32_t>> memberships;
  shared_.resize(quotas_.size());
  forEachMembership([&](uint32_t quota, uint32_t /*term*/) { ++shared_[quota]; });
  forEachMembership([&](uint32_t quota, uint32_t term) {
    if (shared_[quota] > mayFail_[quota]) memberships.emplace_back(quota, term);
  });
  forEachMembership([&](uint32_t quota, uint32_t /*term*/) { shared_[quota] = 0; });
  std::sort(memberships.begin(), memberships.end());

  struct Overlap {
    Span<std::pair<uint32_t, uint32_t>> members;
    Weight gain;
  };
  std::vector<bool> taken(terms.size());
  std::vector<Weight> weights;
  const auto gainOf = [&](Span<std::pair<uint32_t, uint32_t>> members) {
    weights.clear();
    for (const auto& [quota, term] : members) {
      if (!taken[term]) weights.push_back(terms[term].weight);
    }
    return sumOfLightest(weights, mayFail_[members[0].first]);
  };
  std::vector<Overlap> overlaps;
  for (size_t first = 0, last = 0; first < memberships.size(); first = last) {
    while (last < memberships.size() && memberships[last].first == memberships[first].first) ++last;
    const auto members = Span(memberships).slice(first, last);
    if (const Weight gain = gainOf(members); gain > 0) overlaps.push_back({members, gain});
  }
  std::stable_sort(overlaps.begin(), overlaps.end(), [](const auto& a, const auto& b) { return a.gain > b.gain; });

  Weight least = 0;
  for (const Overlap& overlap : overlaps) {
    const Weight gain = gainOf(overlap.members);
    if (gain == 0) continue;
    least += gain;
    for (const auto& [quota, term] : overlap.members) taken[term] = true;
  }
  return least;
}

}  // namespace lp2x::core
