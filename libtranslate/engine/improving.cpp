#include "libtranslate/engine/improving.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"

namespace lp2x::core {
namespace {

/// The counters take about the number of rungs times the number of units in the room.
constexpr Weight kClauseBudget = 300'000;
/// Rounding loses up to a unit on each ladder, which is worth it only while that is a small part of the room.
constexpr Weight kLeastUnitsPerLadder = 8;

}  // namespace

bool Improving::takeTurn() {
  while (task_.room() >= 0) {
    if (task_.room() < boundedRoom_) tightenBound();
    const Verdict verdict = task_.solve({});
    if (verdict != Verdict::Satisfiable) return verdict == Verdict::Unsatisfiable;
    if (task_.room() == boundedRoom_) excludeModel();
  }
  return true;
}

void Improving::tightenBound() {
  const Weight room = boundedRoom_ = task_.room();
  Weight rungs = 0;
  Weight divisor = 0;
  for (const Counter& ladder : task_.ladders) {
    for (const WeightedLit rung : ladder) {
      if (rung.weight > room) task_.require({~rung.lit});
      rungs += rung.weight > 0 && rung.weight <= room ? 1 : 0;
    }
    divisor = std::gcd(divisor, commonDivisor(ladder));
  }
  const Weight unit = std::max(divisor, room / std::max<Weight>(kClauseBudget / (rungs + 1), 1) + 1);
  if (unit > divisor && room / unit < kLeastUnitsPerLadder * static_cast<Weight>(task_.ladders.size())) {
    return boundByAdders();
  }

  if (unit_ == 0 || 2 * unit <= unit_) buildCounters(unit);
  for (const WeightedLit left : halves_[0]) {
    task_.require({~left.lit, ~atLeast(halves_[1], room / unit_ + 1 - left.weight)});
  }
}

void Improving::buildCounters(Weight unit) {
  unit_ = unit;
  const Counting counting{task_.room() / unit + 1, false, true};
  halves_.fill({{kTrue, 0}});
  for (const uint32_t i : upTo(task_.ladders.size())) {
    // Of the rungs that round to the same value, the lowest is implied by the others.
    Counter coarse;
    for (const WeightedLit rung : task_.ladders[i]) {
      const Weight value = std::min(rung.weight / unit, counting.cap);
      if (coarse.empty() || value > coarse.back().weight) coarse.push_back({rung.lit, value});
    }
    Counter& half = halves_[2 * size_t{i} / task_.ladders.size()];
    half = half.size() == 1 ? coarse : addCounters(task_.solver.formula(), counting, half, coarse);
  }
}

void Improving::boundByAdders() {
  const std::vector<WeightedLit>& terms = task_.incumbent.objective().terms;
  task_.require({~kAdder.encode(task_.solver.formula(), {terms, {task_.room() + 1}, false, true}, sums_)[0]});
}

/// Forbids the rungs that the model stands on, each lowered as far as they still exceed the room together.
void Improving::excludeModel() {
  const Model& model = task_.solver.model();
  std::vector<size_t> heights;
  Weight surplus = -task_.room() - 1;
  for (const Counter& ladder : task_.ladders) {
    size_t height = ladder.size() - 1;
    while (!model.holds(ladder[height].lit)) --height;
    heights.push_back(height);
    surplus += ladder[height].weight;
  }
  LP2X_ASSERT(surplus >= 0);
  std::vector<Lit> clause;
  for (const uint32_t i : upTo(heights.size())) {
    const Counter& ladder = task_.ladders[i];
    size_t height = heights[i];
    for (; height > 0 && ladder[height].weight - ladder[height - 1].weight <= surplus; --height) {
      surplus -= ladder[height].weight - ladder[height - 1].weight;
    }
    clause.push_back(~ladder[height].lit);
  }
  task_.require(clause);
}

}  // namespace lp2x::core
