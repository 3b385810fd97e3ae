#include "libtranslate/engine/ladders.h"

#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {
namespace {

/// Zero for a literal that is no term, or has been put on a ladder.
using Weights = Table<Lit, Weight>;

void addChains(const Formula& formula, Span<WeightedLit> terms, Weights& weights, std::vector<Counter>& ladders) {
  const FlatLists<Lit> implied = implications(formula);
  Table<Lit, std::optional<Lit>> above(weights.size());
  Table<Lit, bool> hasBelow(weights.size());
  for (const WeightedLit term : terms) {
    for (const Lit below : implied[term.lit]) {
      if (weights[below] == 0 || above[below] || hasBelow[term.lit]) continue;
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

void addGroup(Formula& formula, Span<Lit> group, Weights& weights, std::vector<Counter>& ladders) {
  std::vector<std::pair<Weight, Lit>> members;
  for (const Lit lit : group) {
    if (weights[lit] > 0) members.emplace_back(weights[lit], lit);
  }
  if (members.size() < 2) return;
  std::sort(members.begin(), members.end());
  Counter& ladder = ladders.emplace_back(Counter{{kTrue, 0}});
  for (const auto& [weight, lit] : members) {
    if (weight > ladder.back().weight) {
      const Lit rung = formula.addVariable();
      formula.addClause({~rung, ladder.back().lit});
      ladder.push_back({rung, weight});
    }
    formula.addClause({~lit, ladder.back().lit});
    weights[lit] = 0;
  }
}

}  // namespace

std::vector<Counter> findLadders(Formula& formula, Span<WeightedLit> terms, const FlatLists<Lit>& exclusiveGroups) {
  Weights weights(2 * size_t{formula.atomCount});
  for (const WeightedLit term : terms) weights[term.lit] = term.weight;
  std::vector<Counter> ladders;
  addChains(formula, terms, weights, ladders);
  // Whole groups go first, or the remains of overlapping ones would make many short ladders.
  for (const bool wholeOnly : {true, false}) {
    for (const Span<Lit> group : exclusiveGroups) {
      const bool whole = std::all_of(group.begin(), group.end(), [&](Lit lit) { return weights[lit] > 0; });
      if (whole || !wholeOnly) addGroup(formula, group, weights, ladders);
    }
  }
  for (const WeightedLit term : terms) {
    if (weights[term.lit] > 0) ladders.push_back({{kTrue, 0}, term});
  }
  return ladders;
}

}  // namespace lp2x::core
