#include "libtranslate/encode/weights/counter.h"

namespace lp2x::core {

std::vector<WeightedLit> stepsOf(Span<Counter> counters) {
  std::vector<WeightedLit> steps;
  for (const Counter& counter : counters) {
    for (size_t i = 1; i < counter.size(); ++i)
      steps.push_back({counter[i].lit, counter[i].weight - counter[i - 1].weight});
  }
  return steps;
}

Lit atLeast(const Counter& counter, Weight value) {
  const auto step =
      std::partition_point(counter.begin(), counter.end(), [&](WeightedLit s) { return s.weight < value; });
  return step == counter.end() ? kFalse : step->lit;
}

Counter addCounters(Formula& formula, const Counting& counting, const Counter& left, const Counter& right) {
  const Weight cap = counting.cap;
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
      if (counting.whenever) formula.addClause({~a.lit, ~b.lit, atLeast(sum, std::min(value, cap))});
      if (counting.onlyIf) {
        formula.addClause({atLeast(left, a.weight + 1), atLeast(right, b.weight + 1), ~atLeast(sum, value + 1)});
      }
      if (value >= cap) break;
    }
  }
  return sum;
}

Counter countTerms(Formula& formula, const Counting& counting, Span<WeightedLit> terms) {
  if (terms.empty()) return {{kTrue, 0}};
  if (terms.size() == 1) return {{kTrue, 0}, {terms[0].lit, std::min(terms[0].weight, counting.cap)}};
  const Counter left = countTerms(formula, counting, terms.slice(0, terms.size() / 2));
  const Counter right = countTerms(formula, counting, terms.slice(terms.size() / 2, terms.size()));
  return addCounters(formula, counting, left, right);
}

}  // namespace lp2x::core
