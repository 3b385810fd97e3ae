// Full adders and a comparator (Warners; Eén and Sörensson). The positive and the negative literals are added up
// apart, because programs often compare the same few sums with each other in many pairs.
#include <deque>

#include "libtranslate/base/sums.h"
#include "libtranslate/encode/gates.h"
#include "libtranslate/encode/weights/weights.h"

namespace lp2x::core {
namespace {

/// Lowest bit first.
using BinaryNumber = std::vector<Lit>;

BinaryNumber addUp(Formula& formula, Span<WeightedLit> terms) {
  std::deque<std::deque<Lit>> columns;
  const auto put = [&](size_t bit, Lit lit) {
    if (columns.size() <= bit) columns.resize(bit + 1);
    columns[bit].push_back(lit);
  };
  for (const WeightedLit term : terms) {
    for (size_t bit = 0; (term.weight >> bit) != 0; ++bit) {
      if (((term.weight >> bit) & 1) != 0) put(bit, term.lit);
    }
  }
  BinaryNumber number;
  for (size_t bit = 0; bit < columns.size(); ++bit) {
    std::deque<Lit>& column = columns[bit];
    const auto take = [&] {
      if (column.empty()) return kFalse;
      const Lit lit = column.front();
      column.pop_front();
      return lit;
    };
    while (column.size() > 1) {
      const std::array<Lit, 3> in{take(), take(), take()};
      column.push_back(xorGate(formula, in[0], in[1], in[2]));
      put(bit + 1, majorityGate(formula, in[0], in[1], in[2]));
    }
    number.push_back(take());
  }
  return number;
}

BinaryNumber sharedSum(Formula& formula, SharedSums& shared, Span<WeightedLit> terms) {
  const auto [id, isNew] = shared.sums.intern(terms);
  if (isNew) shared.bits.add(addUp(formula, terms));
  return {shared.bits[id].begin(), shared.bits[id].end()};
}

Lit bitOf(const BinaryNumber& number, size_t bit) { return bit < number.size() ? number[bit] : kFalse; }

BinaryNumber plus(Formula& formula, SharedSums& shared, const BinaryNumber& number, Weight constant) {
  if (constant <= 0) return number;
  std::vector<WeightedLit> terms{{kTrue, constant}};
  for (const uint32_t bit : upTo(number.size())) terms.push_back({number[bit], Weight{1} << bit});
  return sharedSum(formula, shared, terms);
}

Lit isAtLeast(Formula& formula, const BinaryNumber& left, const BinaryNumber& right) {
  Lit holds = kTrue;
  for (const uint32_t bit : upTo(std::max(left.size(), right.size()))) {
    holds = majorityGate(formula, bitOf(left, bit), ~bitOf(right, bit), holds);
  }
  return holds;
}

std::vector<Lit> encodeByAdders(Formula& formula, const Thresholds& wanted, SharedSums& shared) {
  std::vector<WeightedLit> gains;
  std::vector<WeightedLit> losses;
  for (const WeightedLit term : wanted.terms) {
    (term.lit.negative() ? losses : gains).push_back({pos(term.lit.atom()), term.weight});
  }
  const BinaryNumber gained = sharedSum(formula, shared, gains);
  const BinaryNumber lost = sharedSum(formula, shared, losses);
  std::vector<Lit> reached;
  for (const Weight bound : wanted.bounds) {
    // gained + (all losses - lost) >= bound
    const Weight surplus = totalWeight(losses) - bound;
    const BinaryNumber left = plus(formula, shared, gained, surplus);
    const BinaryNumber right = plus(formula, shared, lost, -surplus);
    reached.push_back(isAtLeast(formula, left, right));
  }
  return reached;
}

double estimateAdders(const Thresholds& wanted) {
  constexpr double kClausesOfFullAdder = 14;
  double ones = 0;
  for (const WeightedLit term : wanted.terms) ones += __builtin_popcountll(static_cast<uint64_t>(term.weight));
  return kClausesOfFullAdder * ones;
}

}  // namespace

const WeightEncoding kAdder{"adder", estimateAdders, encodeByAdders};

}  // namespace lp2x::core
