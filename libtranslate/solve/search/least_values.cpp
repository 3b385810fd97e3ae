// The solutions of a set of differences are closed under minimum and maximum. So values that start below a solution,
// and are raised only as far as a difference demands, end at a solution that is not above it; and likewise from above.
#include "libtranslate/solve/search/least_values.h"

#include <queue>

namespace lp2x::core {
namespace {

/// upper - lower >= gap, where the last node is the constant zero.
struct Distance {
  uint32_t lower;
  uint32_t upper;
  Weight gap;
};

/// These keep each atom that matters as true or as false as it is in the model.
std::vector<Distance> differencesIn(const Program& program, const Model& model) {
  const auto zero = static_cast<uint32_t>(program.observed.values.size());
  std::vector<Distance> differences;
  for (const TheoryAtom& atom : program.theory.atoms) {
    if (!atom.isExact && !model.holds(atom.lit)) continue;
    const Expression& sum = atom.elements[0].value;
    std::array<uint32_t, 2> ends{zero, zero};
    for (const NumberTerm& term : sum.numberTerms) ends[term.factor > 0 ? 0 : 1] = index(term.variable);
    // The comparison changes its truth between -1 and 0, between 0 and 1, or at both places.
    const Wide value = sum.exactValueIn(model);
    const Comparison comparison = atom.comparison;
    for (const Weight below : {-1, 0}) {
      const bool isOther = below == 0 ? comparison == Comparison::Less || comparison == Comparison::AtLeast
                                      : comparison == Comparison::Greater || comparison == Comparison::AtMost;
      if (isOther) continue;
      differences.push_back(value <= below ? Distance{ends[0], ends[1], sum.constant - below}
                                           : Distance{ends[1], ends[0], below + 1 - sum.constant});
    }
  }
  return differences;
}

/// Dijkstra's algorithm. No difference takes a value closer to the solution than the one that raises it, so the closest
/// value is final.
void raise(std::vector<Weight>& values, const std::vector<Weight>& solution, const std::vector<Distance>& differences) {
  const auto above = FlatLists<Distance>::grouped(values.size(), [&](auto emit) {
    for (const Distance& difference : differences) emit(difference.lower, difference);
  });
  std::priority_queue<std::pair<Weight, uint32_t>> pending;
  for (const uint32_t node : upTo(values.size())) pending.emplace(values[node] - solution[node], node);
  while (!pending.empty()) {
    const auto [closeness, node] = pending.top();
    pending.pop();
    if (closeness < values[node] - solution[node]) continue;
    for (const auto [lower, upper, gap] : above[node]) {
      if (values[upper] >= values[lower] + gap) continue;
      values[upper] = values[lower] + gap;
      pending.emplace(values[upper] - solution[upper], upper);
    }
  }
}

}  // namespace

void setLeastValues(const Program& program, Model& model) {
  const size_t count = program.observed.values.size();
  std::vector<Distance> differences = differencesIn(program, model);
  std::vector<Weight> values(count + 1);
  for (const uint32_t variable : upTo(count)) values[variable] = model.value(Number{variable});
  std::vector<bool> stays(count + 1);
  stays[count] = true;
  for (const Objective& objective : program.observed.objectives) {
    for (const NumberTerm& term : objective.numberTerms) stays[index(term.variable)] = true;
  }
  // The first pass, in a mirror, finds the greatest solution. The second comes down from that towards 0.
  const Range range = program.theory.range;
  for (const Weight goal : {-range.most, std::clamp<Weight>(0, range.least, range.most)}) {
    for (Distance& difference : differences) std::swap(difference.lower, difference.upper);
    for (Weight& value : values) value = -value;
    const std::vector<Weight> solution = values;
    for (const uint32_t node : upTo(values.size()))
      values[node] = stays[node] ? values[node] : std::min(values[node], goal);
    raise(values, solution, differences);
  }
  for (const uint32_t variable : upTo(count)) model.setValue(Number{variable}, values[variable]);
}

}  // namespace lp2x::core
