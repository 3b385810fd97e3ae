#include "libtranslate/solve/sat/counter_limit.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

void CounterLimit::require(std::vector<Lit> clause) {
  clause.push_back(~guard_);
  formula_.addClause(clause);
}

void CounterLimit::tighten(Weight upperBound) {
  if (upperBound >= upperBound_) return;
  upperBound_ = upperBound;
  if (upperBound < 0) return require({});
  Weight rungs = 0;
  Weight divisor = 0;
  for (const Counter& ladder : ladders_) {
    for (const WeightedLit rung : ladder) {
      if (rung.weight > upperBound) require({~rung.lit});
      rungs += rung.weight > 0 && rung.weight <= upperBound ? 1 : 0;
    }
    divisor = std::gcd(divisor, commonDivisor(ladder));
  }
  if (rungs == 0) return;
  const Weight unit = std::max(divisor, upperBound / std::max<Weight>(tuning().costLimitClauses / (rungs + 1), 1) + 1);
  if (unit > divisor && upperBound / unit < tuning().costLimitUnits * static_cast<Weight>(ladders_.size())) {
    return boundByAdders();
  }

  if (unit_ == 0 || 2 * unit <= unit_) buildCounters(unit);
  for (const WeightedLit left : halves_[0]) {
    require({~left.lit, ~atLeast(halves_[1], upperBound / unit_ + 1 - left.weight)});
  }
}

void CounterLimit::buildCounters(Weight unit) {
  unit_ = unit;
  const Counting counting{upperBound_ / unit + 1, false, true};
  halves_.fill({{kTrue, 0}});
  for (const uint32_t i : upTo(ladders_.size())) {
    // Of the rungs that round to the same value, the lowest is implied by the others.
    Counter coarse;
    for (const WeightedLit rung : ladders_[i]) {
      const Weight value = std::min(rung.weight / unit, counting.cap);
      if (coarse.empty() || value > coarse.back().weight) coarse.push_back({rung.lit, value});
    }
    Counter& half = halves_[2 * size_t{i} / ladders_.size()];
    half = half.size() == 1 ? coarse : addCounters(formula_, counting, half, coarse);
  }
}

void CounterLimit::boundByAdders() {
  const std::vector<WeightedLit> terms = stepsOf(ladders_);
  if (totalWeight(terms) <= upperBound_) return;
  require({~kAdder.encode(formula_, {terms, {upperBound_ + 1}, false, true}, sums_)[0]});
}

/// Forbids the rungs that the model stands on, each lowered as far as they still exceed the upper bound together.
bool CounterLimit::refute(const Model& model) {
  if (!model.holds(guard_)) return false;
  std::vector<size_t> heights;
  Weight surplus = -upperBound_ - 1;
  for (const Counter& ladder : ladders_) {
    size_t height = ladder.size() - 1;
    while (!model.holds(ladder[height].lit)) --height;
    heights.push_back(height);
    surplus += ladder[height].weight;
  }
  if (surplus < 0) return false;
  std::vector<Lit> clause;
  for (const uint32_t i : upTo(heights.size())) {
    const Counter& ladder = ladders_[i];
    size_t height = heights[i];
    for (; height > 0 && ladder[height].weight - ladder[height - 1].weight <= surplus; --height) {
      surplus -= ladder[height].weight - ladder[height - 1].weight;
    }
    clause.push_back(~ladder[height].lit);
  }
  require(clause);
  return true;
}

}  // namespace lp2x::core
