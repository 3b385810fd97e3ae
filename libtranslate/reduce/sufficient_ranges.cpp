// Once the atoms and the bounded variables have values, what is left is a system Ax <= b over the n unbounded ones. If
// no subdeterminant of A is above D, then by Cramer's rule a vertex is at most D times the sum of the n largest |b|
// away from 0. An optimal integer point is at most n * D away from an optimal vertex (Cook, Gerards, Schrijver and
// Tardos, "Sensitivity theorems in integer linear programming"). Where there is no optimum, the cost falls along an
// integer ray with entries of at most D.
//
// Differences and single variables are totally unimodular rows. Any other row is a sum of such rows, one for each unit
// of its 1-norm, so the product of those norms serves as D.
#include "libtranslate/reduce/sufficient_ranges.h"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace lp2x::core {
namespace {

/// These leave room below the limit of 2^59 on a sum, which the encoding of a product needs several times over.
constexpr Weight kLargestSum = Weight{1} << 57U;
constexpr Weight kLargestProduct = Weight{1} << 54U;
constexpr Weight kLargestOfTwoFactors = Weight{1} << 27U;
constexpr size_t kDominanceRounds = 16;
constexpr double kAssignmentsOnARay = 1U << 29U;

double normOf(Span<NumberTerm> terms) {
  double norm = 0;
  for (const NumberTerm& term : terms) norm += std::abs(static_cast<double>(term.factor));
  return norm;
}

/// Combines the `count` largest of the numbers.
template <class Combine>
double foldLargest(std::vector<double> numbers, size_t count, double start, Combine combine) {
  std::sort(numbers.begin(), numbers.end(), std::greater<>());
  numbers.resize(std::min(count, numbers.size()));
  return std::accumulate(numbers.begin(), numbers.end(), start, combine);
}

Range within(Range range, Weight distance) {
  return {std::clamp(range.least, -distance, distance), std::clamp(range.most, -distance, distance)};
}

/// Unbounded variables that inequalities connect, and the rows over them.
struct System {
  std::vector<Number> variables;
  std::set<std::vector<std::pair<Number, Weight>>> generalRows;  ///< those that are no differences, up to their sign
  std::vector<double> norms;                                     ///< of the general rows
  std::vector<double> bounds;                                    ///< of the rows with several variables
  std::vector<double> anchors;                                   ///< of the rows with one variable
  bool hasProduct = false;

  void addRow(Span<NumberTerm> terms, double bound) {
    (terms.size() == 1 ? anchors : bounds).push_back(bound);
    if (isDifference(terms)) return;
    std::vector<std::pair<Number, Weight>> row;
    for (const NumberTerm& term : terms)
      row.emplace_back(term.variable, terms[0].factor > 0 ? term.factor : -term.factor);
    if (generalRows.insert(std::move(row)).second) norms.push_back(normOf(terms));
  }

  double determinant() const { return foldLargest(norms, variables.size(), 1, std::multiplies<>()); }

  /// With nothing but differences, the value of a variable is the length of a path from one anchor.
  double sumOfBounds() const {
    return foldLargest(bounds, variables.size(), 0, std::plus<>()) +
           foldLargest(anchors, norms.empty() ? 1 : variables.size(), 0, std::plus<>());
  }

  /// How far from 0 an optimal point need be.
  double radius() const { return determinant() * (sumOfBounds() + static_cast<double>(variables.size())); }
};

class Analysis {
 public:
  Analysis(const Formula& formula, const Table<Number, Range>& narrowed, bool listsAssignments)
      : formula_(formula),
        narrowed_(narrowed),
        listsAssignments_(listsAssignments),
        needed_(narrowed),
        limits_(narrowed.size(), kLargestSum) {}

  SufficientRanges run() {
    findLimits();
    if (!listsAssignments_) boundByDominance();
    findSystems();
    SufficientRanges result{narrowed_, Table<Number, bool>(narrowed_.size()), {}};
    for (auto& [root, system] : systems_) {
      const double reach = system.radius() + (listsAssignments_ ? system.determinant() * kAssignmentsOnARay : 0);
      setDistances(system, reach, result);
    }
    for (const Objective& objective : formula_.observed.objectives) result.floors.push_back(floorOf(objective, result));
    for (const Number variable : narrowed_.ids()) {
      if (!isOpen(narrowed_[variable], variable) || isOpen(variable)) continue;
      result.ranges[variable] =
          within(narrowed_[variable], std::max(needed_[variable].magnitude(), usualDistance(variable)));
    }
    return result;
  }

 private:
  bool isOpen(Range range, Number variable) const {
    return isWiderThanStatable(range) && range.magnitude() > limits_[variable];
  }
  bool isOpen(Number variable) const { return isOpen(needed_[variable], variable); }
  Weight usualDistance(Number variable) const { return std::min(kLargestInClingcon, limits_[variable]); }

  void findLimits() {
    const auto limitSum = [&](Span<NumberTerm> terms) {
      const auto limit = static_cast<Weight>(static_cast<double>(kLargestSum) / std::max(normOf(terms), 1.0));
      for (const NumberTerm& term : terms) limits_[term.variable] = std::min(limits_[term.variable], limit);
    };
    for (const Inequality& inequality : formula_.inequalities) limitSum(inequality.terms);
    for (const Objective& objective : formula_.observed.objectives) limitSum(objective.numberTerms);
    for (const auto [result, left, right] : formula_.multiplications) {
      for (const auto& [factor, other] : {std::pair(left, right), std::pair(right, left)}) {
        const Weight size = isWiderThanStatable(narrowed_[other]) ? kLargestOfTwoFactors : narrowed_[other].magnitude();
        limits_[factor] = std::min(limits_[factor], kLargestProduct / std::max<Weight>(size, 1));
      }
    }
  }

  /// From the value at which a variable alone satisfies all inequalities that a rise helps, a further rise is of no
  /// use, unless it lowers a cost. The same holds downwards, which `sign` -1 stands for.
  bool boundByDominance(Weight sign) {
    const auto mirrored = [&](Range range) { return sign > 0 ? range : Range{-range.most, -range.least}; };
    Table<Number, Weight> enough(needed_.size(), -kUnbounded);
    for (const auto& [condition, terms, bound] : formula_.inequalities) {
      Wide others = 0;
      size_t openCount = 0;
      for (const NumberTerm& term : terms) {
        const Range part = rangeOf({term}, needed_);
        part.hasMost() ? void(others += part.most) : void(++openCount);
      }
      for (const NumberTerm& term : terms) {
        if (sign * term.factor > 0) continue;
        const Range own = rangeOf({term}, needed_);
        const Wide excess = others - (own.hasMost() ? own.most : 0) - bound;
        const bool isKnown = openCount == (own.hasMost() ? 0 : 1);
        const Weight value = isKnown ? saturated(-divideDown(-excess, std::abs(term.factor))) : kUnbounded;
        enough[term.variable] = std::max(enough[term.variable], value);
      }
    }
    for (const Objective& objective : formula_.observed.objectives) {
      for (const NumberTerm& term : objective.numberTerms) {
        if (sign * term.factor < 0) enough[term.variable] = kUnbounded;
      }
    }
    for (const auto [result, left, right] : formula_.multiplications)
      enough[result] = enough[left] = enough[right] = kUnbounded;
    bool hasChanged = false;
    for (const Number variable : needed_.ids()) {
      const Range range = mirrored(needed_[variable]);
      const Weight most = std::max({enough[variable], range.least, Weight{0}});
      if (range.most <= limits_[variable] || most >= std::min(range.most, limits_[variable])) continue;
      needed_[variable] = mirrored({range.least, most});
      hasChanged = true;
    }
    return hasChanged;
  }

  void boundByDominance() {
    for (size_t round = 0; round < kDominanceRounds; ++round) {
      const bool hasLowered = boundByDominance(1);
      if (!boundByDominance(-1) && !hasLowered) return;
    }
  }

  Number rootOf(Number variable) {
    while (parents_[variable] != variable) variable = parents_[variable] = parents_[parents_[variable]];
    return variable;
  }

  /// Returns the terms over open variables, and adds how far the others reach to `rest`.
  std::vector<NumberTerm> openPartOf(Span<NumberTerm> terms, double& rest) const {
    std::vector<NumberTerm> open;
    for (const NumberTerm& term : terms) {
      if (isOpen(term.variable)) {
        open.push_back(term);
      } else {
        rest += normOf({term}) * static_cast<double>(needed_[term.variable].magnitude());
      }
    }
    return open;
  }

  void join(Span<NumberTerm> terms) {
    double rest = 0;
    const std::vector<NumberTerm> open = openPartOf(terms, rest);
    for (const NumberTerm& term : open) parents_[rootOf(term.variable)] = rootOf(open[0].variable);
  }

  bool mayFall(const Objective& objective) const {
    return std::any_of(objective.numberTerms.begin(), objective.numberTerms.end(), [&](const NumberTerm& term) {
      return isOpen(term.variable) && std::abs(originIn(needed_[term.variable], term.factor)) > limits_[term.variable];
    });
  }

  void findSystems() {
    for (const Number variable : needed_.ids()) parents_.add(variable);
    for (const Inequality& inequality : formula_.inequalities) join(inequality.terms);
    for (const Objective& objective : formula_.observed.objectives) {
      if (mayFall(objective)) join(objective.numberTerms);
    }
    for (const Number variable : needed_.ids()) {
      if (!isOpen(variable)) continue;
      System& system = systems_[rootOf(variable)];
      system.variables.push_back(variable);
      // The ends that narrowing has derived need no row. Nor do those from dominance, which the system does without.
      for (const Weight end : {formula_.ranges[variable].least, formula_.ranges[variable].most}) {
        if (std::abs(end) < kUnbounded) system.anchors.push_back(std::abs(static_cast<double>(end)));
      }
    }
    for (const Inequality& inequality : formula_.inequalities) {
      double bound = std::abs(static_cast<double>(inequality.bound));
      const std::vector<NumberTerm> open = openPartOf(inequality.terms, bound);
      if (!open.empty()) systems_[rootOf(open[0].variable)].addRow(open, bound);
    }
    for (const auto [result, left, right] : formula_.multiplications) {
      for (const Number variable : {result, left, right}) {
        if (isOpen(variable)) systems_[rootOf(variable)].hasProduct = true;
      }
    }
  }

  /// Gives the variables of the system ranges that reach so far, or else guessed ones.
  void setDistances(const System& system, double reach, SufficientRanges& result) const {
    const bool fits =
        !system.hasProduct && std::all_of(system.variables.begin(), system.variables.end(),
                                          [&](Number each) { return reach <= static_cast<double>(limits_[each]); });
    constexpr double kMarginOfGuess = 16;
    if (!fits) reach = kMarginOfGuess * foldLargest(system.norms, 2, 1, std::multiplies<>()) * system.sumOfBounds();
    for (const Number variable : system.variables) {
      const Range range = narrowed_[variable];
      // A guess also leaves room beyond the value nearest to 0 that the variable can have.
      const double nearest = fits ? 0 : std::abs(static_cast<double>(std::clamp<Weight>(0, range.least, range.most)));
      const double wanted = std::min(std::max(reach, kMarginOfGuess * nearest), static_cast<double>(limits_[variable]));
      const Weight distance = std::max(static_cast<Weight>(wanted), usualDistance(variable));
      result.ranges[variable] = within(range, distance);
      result.isGuessed[variable] = !fits;
    }
  }

  /// A finite optimum lies within the radius, so a lower cost than any there shows that there is none. The ranges are
  /// widened until a ray from any point within the radius gets to such a cost.
  Weight floorOf(const Objective& objective, SufficientRanges& result) {
    if (!mayFall(objective)) return -kUnbounded;
    double closedReach = 0;
    const std::vector<NumberTerm> open = openPartOf(objective.numberTerms, closedReach);
    const System& system = systems_[rootOf(open[0].variable)];
    if (result.isGuessed[open[0].variable]) return -kUnbounded;
    const double largestCost = std::ceil(normOf(open) * system.radius() + closedReach);
    const double steps = 2 * largestCost + 2 + (listsAssignments_ ? kAssignmentsOnARay : 0);
    setDistances(system, system.radius() + system.determinant() * steps, result);
    return result.isGuessed[open[0].variable] ? -kUnbounded : objective.constant - static_cast<Weight>(largestCost) - 1;
  }

  const Formula& formula_;
  const Table<Number, Range>& narrowed_;
  const bool listsAssignments_;
  Table<Number, Range> needed_;   ///< the narrowed ranges, without the values that dominance rules out
  Table<Number, Weight> limits_;  ///< how far from 0 each variable may get without an overflow
  Table<Number, Number> parents_;
  std::map<Number, System> systems_;
};

}  // namespace

SufficientRanges sufficientRanges(const Formula& formula, const Table<Number, Range>& narrowed, bool listsAssignments) {
  return Analysis(formula, narrowed, listsAssignments).run();
}

}  // namespace lp2x::core
