#include "libtranslate/solve/optimize/ladders.h"

#include "libtranslate/reduce/group_ladders.h"

namespace lp2x::core {
namespace {

/// Zero for a literal that is no term, or has been put on a ladder.
using Weights = Table<Lit, Weight>;

void addChains(const Formula& formula, Span<WeightedLit> terms, Weights& weights, std::vector<Counter>& ladders) {
  const auto implied = FlatLists<Lit>::grouped(weights.size(), [&](auto emit) {
    formula.forEachClause([&](Span<Lit> clause) {
      for (const uint32_t i : upTo(clause.size() == 2 ? 2 : 0)) {
        if (weights[~clause[i]] > 0 && weights[clause[1 - i]] > 0) emit(~clause[i], clause[1 - i]);
      }
    });
  });
  Table<Lit, std::optional<Lit>> above(weights.size());
  Table<Lit, bool> hasBelow(weights.size());
  for (const WeightedLit term : terms) {
    for (const Lit below : implied[term.lit]) {
      if (above[below] || hasBelow[term.lit]) continue;
      above[below] = term.lit;
      hasBelow[term.lit] = true;
    }
  }
  for (const WeightedLit term : terms) {
    if (hasBelow[term.lit] || !above[term.lit]) continue;
    Counter& ladder = ladders.emplace_back(Counter{{kTrue, 0}});
    for (std::optional<Lit> rung = term.lit; rung; rung = above[*rung]) {
      ladder.push_back({*rung, ladder.back().weight + std::exchange(weights[*rung], 0)});
    }
  }
}

}  // namespace

Ladders findLadders(GrowingFormula formula, Weight constant, std::vector<WeightedLit> terms) {
  std::vector<GroupLadder> groups;
  formula.derive(Inference::Definition,
                 [&](Formula& grown) { constant += GroupLadders(grown, terms).rewrite(terms, true, true, &groups); });
  if (formula.tracer() != nullptr) formula.tracer()->reformulated(groups);
  Ladders ladders{constant, {}};
  Weights weights(2 * size_t{formula->atomCount});
  for (const WeightedLit term : terms) weights[term.lit] = term.weight;
  addChains(*formula, terms, weights, ladders.counters);
  for (const WeightedLit term : terms) {
    if (weights[term.lit] > 0) ladders.counters.push_back({{kTrue, 0}, term});
  }
  return ladders;
}

}  // namespace lp2x::core
