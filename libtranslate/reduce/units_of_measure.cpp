#include "libtranslate/reduce/units_of_measure.h"

#include <numeric>

#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/ranges.h"

namespace lp2x::core {
namespace {

/// The decode map holds no larger factor.
constexpr Weight kLargestScaledFactor = Weight{1} << 34U;

/// The old variable is origin + unit * the new one.
struct Measure {
  Weight origin = 0;
  Weight unit = 1;
};

/// Returns what the terms add to a constant.
Wide remeasure(std::vector<NumberTerm>& terms, const Table<Number, Measure>& measures) {
  Wide constant = 0;
  for (NumberTerm& term : terms) {
    const Measure measure = measures[term.variable];
    constant += Wide{term.factor} * (measure.origin - std::exchange(term.origin, 0));
    term.factor *= measure.unit;
  }
  return constant;
}

void remeasure(Formula& formula, const Table<Number, Measure>& measures) {
  const auto apply = [&](Expression& sum) {
    sum.constant = saturated(sum.constant + remeasure(sum.numberTerms, measures));
  };
  for (const Number variable : formula.ranges.ids()) {
    Range& range = formula.ranges[variable];
    const auto [origin, unit] = measures[variable];
    if (range.hasLeast()) range.least = static_cast<Weight>(-divideDown(origin - range.least, unit));
    if (range.hasMost()) range.most = static_cast<Weight>(divideDown(range.most - origin, unit));
  }
  for (Inequality& inequality : std::exchange(formula.inequalities, {})) {
    const Wide bound = inequality.bound - remeasure(inequality.terms, measures);
    formula.addInequality(inequality.condition, std::move(inequality.terms), saturated(bound));
  }
  for (Resource& resource : formula.resources) {
    apply(resource.capacity);
    for (Resource::Task& task : resource.tasks) apply(task.start);
  }
  for (Value& value : formula.observed.values) apply(value.expression);
  for (Objective& objective : formula.observed.objectives) apply(objective);
  narrowRanges(formula);
}

/// The variables that differences connect, and what bounds them. An anchor is a bound on a single variable, under any
/// condition.
class DifferenceSystems {
 public:
  struct System {
    bool isPure = true;  ///< nothing but differences mention its variables
    bool isWide = false;
    std::optional<Weight> highestLowerAnchor;
    std::optional<Weight> lowestUpperAnchor;
    Weight step = 0;  ///< divides all bounds on differences, and the distances between lower anchors
    Weight heaviestCost = 1;
    Wide longestPush = 0;  ///< of a chain that visits no variable twice
    Wide longestPull = 0;

    void anchorBelow(Weight least) {
      step = std::gcd(step, least - highestLowerAnchor.value_or(least));
      highestLowerAnchor = std::max(highestLowerAnchor.value_or(least), least);
    }

    void anchorAbove(Weight most) { lowestUpperAnchor = std::min(lowestUpperAnchor.value_or(most), most); }
  };

  explicit DifferenceSystems(const Formula& formula) : systems_(formula.ranges.size()) {
    for (const Number variable : formula.ranges.ids()) parents_.add(variable);
    for (const Inequality& inequality : formula.inequalities) {
      if (inequality.terms.size() == 2)
        parents_[rootOf(inequality.terms[0].variable)] = rootOf(inequality.terms[1].variable);
    }
    noteInequalities(formula);
    for (const Number variable : formula.ranges.ids()) noteRange(of(variable), formula.ranges[variable]);
    for (const Resource& resource : formula.resources) {
      noteOther(resource.capacity.numberTerms);
      for (const Resource::Task& task : resource.tasks) noteOther(task.start.numberTerms);
    }
    for (const Objective& objective : formula.observed.objectives) {
      for (const NumberTerm& term : objective.numberTerms) noteCost(of(term.variable), term);
    }
  }

  System& of(Number variable) { return systems_[rootOf(variable)]; }

 private:
  Number rootOf(Number variable) {
    while (parents_[variable] != variable) variable = parents_[variable] = parents_[parents_[variable]];
    return variable;
  }

  void noteOther(Span<NumberTerm> terms) {
    for (const NumberTerm& term : terms) of(term.variable).isPure = false;
  }

  void noteInequalities(const Formula& formula) {
    Table<Number, Weight> pushes(formula.ranges.size());
    Table<Number, Weight> pulls(formula.ranges.size());
    for (const auto& [condition, terms, bound] : formula.inequalities) {
      System& system = of(terms[0].variable);
      if (!isDifference(terms)) {
        noteOther(terms);
      } else if (terms.size() == 1) {
        terms[0].factor > 0 ? system.anchorAbove(bound) : system.anchorBelow(-bound);
      } else {
        system.step = std::gcd(system.step, bound);
        for (const NumberTerm& term : terms) {
          Weight& longest = (term.factor < 0 ? pushes : pulls)[term.variable];
          longest = std::max(longest, -bound);
        }
      }
    }
    for (const Number variable : pushes.ids()) {
      of(variable).longestPush += pushes[variable];
      of(variable).longestPull += pulls[variable];
    }
  }

  static void noteRange(System& system, Range range) {
    if (range.hasLeast()) system.anchorBelow(range.least);
    if (range.hasMost()) system.anchorAbove(range.most);
    system.isWide = system.isWide || range.span() >= tuning().thinnedSpan;
  }

  /// A variable that costs must not be moved away from its origin.
  static void noteCost(System& system, const NumberTerm& term) {
    term.factor > 0 ? system.anchorAbove(term.origin) : system.anchorBelow(term.origin);
    if (term.factor < 0) system.step = 1;
    system.heaviestCost = std::max(system.heaviestCost, std::abs(term.factor));
  }

  Table<Number, Number> parents_;
  Table<Number, System> systems_;
};

/// Rounding every value down to the grid of the lower anchors keeps all differences and all anchors.
void countInSteps(Formula& formula) {
  DifferenceSystems systems(formula);
  Table<Number, Measure> measures(formula.ranges.size());
  bool changes = false;
  for (const Number variable : formula.ranges.ids()) {
    const DifferenceSystems::System& system = systems.of(variable);
    if (!system.isPure || !system.isWide || system.step < 2 || system.step > kLargestScaledFactor / system.heaviestCost)
      continue;
    measures[variable] = {system.highestLowerAnchor.value_or(0), system.step};
    changes = true;
  }
  if (changes) remeasure(formula, measures);
}

/// The values above all lower anchors can sink to the least that the differences allow, which is at most one chain
/// above those anchors. Likewise those below all upper anchors can rise. Without an upper anchor, all can rise
/// together.
Range windowOf(const DifferenceSystems::System& system) {
  if (!system.lowestUpperAnchor) {
    const Weight least = system.highestLowerAnchor.value_or(0);
    return {least, saturated(least + system.longestPush)};
  }
  Weight low = *system.lowestUpperAnchor;
  Weight high = system.highestLowerAnchor.value_or(-kUnbounded);
  if (low > high) low = high = std::clamp<Weight>(0, high, low);
  return {saturated(low - system.longestPull), saturated(high + system.longestPush)};
}

void boundByLongestChains(Formula& formula) {
  DifferenceSystems systems(formula);
  bool changes = false;
  for (const Number variable : formula.ranges.ids()) {
    const DifferenceSystems::System& system = systems.of(variable);
    if (!system.isPure || !system.isWide) continue;
    Range& range = formula.ranges[variable];
    const Range window = windowOf(system);
    range = {std::max(range.least, window.least), std::min(range.most, window.most)};
    changes = true;
  }
  if (changes) narrowRanges(formula);
}

}  // namespace

void shiftToOwnRanges(Formula& formula) {
  Table<Number, Measure> measures(formula.ranges.size());
  bool changes = false;
  for (const Number variable : formula.ranges.ids()) {
    const Range range = formula.ranges[variable];
    if (range.contains(0) || range.magnitude() < tuning().shiftedMagnitude) continue;
    measures[variable].origin = range.least;
    changes = true;
  }
  if (changes) remeasure(formula, measures);
}

void thinOutDifferences(Formula& formula) {
  countInSteps(formula);
  boundByLongestChains(formula);
}

}  // namespace lp2x::core
