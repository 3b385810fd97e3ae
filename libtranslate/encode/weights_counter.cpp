// The totalizer (Bailleux and Boufkhad), generalized to weights (Joshi et al.): a tree of unary counters.
#include <cmath>

#include "libtranslate/base/sums.h"
#include "libtranslate/encode/weights.h"

namespace lp2x::core {
namespace {

/// The values that a partial sum can take, ascending from 0, each with a literal for "at least this much".
using Counter = std::vector<WeightedLit>;

Lit atLeast(const Counter& counter, Weight value) {
  const auto step =
      std::partition_point(counter.begin(), counter.end(), [&](WeightedLit s) { return s.weight < value; });
  return step == counter.end() ? kFalse : step->lit;
}

Counter add(Formula& formula, const Thresholds& wanted, const Counter& left, const Counter& right) {
  const Weight cap = wanted.bounds.back();
  std::vector<Weight> values;
  for (const WeightedLit a : left) {
    for (const WeightedLit b : right) values.push_back(std::min(a.weight + b.weight, cap));
  }
  sortUnique(values);
  Counter sum;
  for (const Weight value : values) sum.push_back({value == 0 ? kTrue : formula.addVariable(), value});
  for (const uint32_t i : IdRange<uint32_t>(1, sum.size())) formula.addClause({~sum[i].lit, sum[i - 1].lit});

  for (const WeightedLit a : left) {
    for (const WeightedLit b : right) {
      const Weight value = a.weight + b.weight;
      if (wanted.whenever) formula.addClause({~a.lit, ~b.lit, atLeast(sum, std::min(value, cap))});
      if (wanted.onlyIf) {
        formula.addClause({atLeast(left, a.weight + 1), atLeast(right, b.weight + 1), ~atLeast(sum, value + 1)});
      }
      if (value >= cap) break;
    }
  }
  return sum;
}

Counter count(Formula& formula, const Thresholds& wanted, Span<WeightedLit> terms) {
  if (terms.size() == 1) return {{kTrue, 0}, {terms[0].lit, std::min(terms[0].weight, wanted.bounds.back())}};
  const Counter left = count(formula, wanted, terms.slice(0, terms.size() / 2));
  const Counter right = count(formula, wanted, terms.slice(terms.size() / 2, terms.size()));
  return add(formula, wanted, left, right);
}

std::vector<Lit> encode(Formula& formula, const Thresholds& wanted, SharedSums& /*shared*/) {
  const Counter sum = count(formula, wanted, wanted.terms);
  std::vector<Lit> reached;
  for (const Weight bound : wanted.bounds) reached.push_back(atLeast(sum, bound));
  return reached;
}

double estimate(const Thresholds& wanted) {
  const auto unit = static_cast<double>(commonDivisor(wanted.terms));
  const auto size = static_cast<double>(wanted.terms.size());
  const double meanWeight = static_cast<double>(totalWeight(wanted.terms)) / size;
  const auto cap = static_cast<double>(wanted.bounds.back());
  double clauses = 0;
  for (size_t half = 1; half < wanted.terms.size(); half *= 2) {
    const auto terms = static_cast<double>(half);
    const double values = std::min(std::exp2(terms), std::min(cap, terms * meanWeight) / unit + 1);
    clauses += size / (2 * terms) * values * values;
  }
  return wanted.onlyIf && wanted.whenever ? 2 * clauses : clauses;
}

}  // namespace

const WeightEncoding kCounter{"counter", estimate, encode};

}  // namespace lp2x::core
