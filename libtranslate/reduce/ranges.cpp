// An inequality bounds each of its variables by what the others leave over. If it always holds, so does that bound;
// and of the bounds under the literals of a clause, the weakest does. So narrowing keeps the models and their number.
#include "libtranslate/reduce/ranges.h"

#include <cmath>
#include <map>

#include "libtranslate/base/fail.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {
namespace {

/// For each term, the range to which the inequality confines its variable.
std::vector<Range> confinements(const Inequality& inequality, const Table<Number, Range>& ranges) {
  std::vector<Weight> leasts;
  Wide leastSum = 0;
  size_t openCount = 0;
  for (const NumberTerm& term : inequality.terms) {
    leasts.push_back(rangeOf({term}, ranges).least);
    leastSum += leasts.back();
    openCount += leasts.back() == -kUnbounded ? 1 : 0;
  }
  std::vector<Range> confined(leasts.size());
  for (const uint32_t i : upTo(leasts.size())) {
    if (openCount > (leasts[i] == -kUnbounded ? 1 : 0)) continue;
    const Weight factor = inequality.terms[i].factor;
    const Weight limit = saturated(divideDown(inequality.bound - (leastSum - leasts[i]), std::abs(factor)));
    confined[i] = factor > 0 ? Range{-kUnbounded, limit} : Range{-limit, kUnbounded};
  }
  return confined;
}

Range intersection(Range a, Range b) { return {std::max(a.least, b.least), std::min(a.most, b.most)}; }

class Narrowing {
 public:
  explicit Narrowing(Formula& formula)
      : formula_(formula), byCondition_(FlatLists<uint32_t>::grouped(2 * size_t{formula.atomCount}, [&](auto emit) {
          for (const uint32_t i : upTo(formula.inequalities.size())) emit(formula.inequalities[i].condition, i);
        })) {}

  /// Returns false, and adds the empty clause, if a range becomes empty.
  bool run() {
    std::vector<uint32_t> certain(byCondition_[kTrue].begin(), byCondition_[kTrue].end());
    std::vector<Cases> splits = findSplits();
    for (size_t round = 0; changed_ && !isEmpty_ && (round < tuning().rangeRounds || effort_ < tuning().rangeEffort);
         ++round) {
      changed_ = false;
      for (const uint32_t position : certain) {
        for (const auto& [variable, range] : confinedBy({position})) narrow(formula_.ranges[variable], range);
      }
      for (const Cases& cases : splits) narrowByCases(cases);
      for (const Multiplication& product : formula_.multiplications) narrowByProduct(product);
      // Chains are written in either direction.
      std::reverse(certain.begin(), certain.end());
      std::reverse(splits.begin(), splits.end());
    }
    if (isEmpty_) formula_.addClause({});
    return !isEmpty_;
  }

 private:
  /// Lists of inequalities, of which all in some list hold.
  using Cases = std::vector<std::vector<uint32_t>>;

  std::vector<Cases> findSplits() const {
    std::vector<Cases> splits;
    const auto own = [&](Lit lit) { return std::vector<uint32_t>(byCondition_[lit].begin(), byCondition_[lit].end()); };
    for (const Atom variable : formula_.variables()) {
      if (!byCondition_[pos(variable)].empty() && !byCondition_[neg(variable)].empty())
        splits.push_back({own(pos(variable)), own(neg(variable))});
    }
    const FlatLists<Lit> implied = implications(formula_);
    size_t effort = 0;
    for (const Span<Lit> clause : formula_.clauses) {
      Cases cases;
      for (size_t next = 0;
           next < clause.size() && effort < tuning().rangeEffort && (next == 0 || !cases.back().empty()); ++next) {
        std::vector<uint32_t>& each = cases.emplace_back(own(clause[next]));
        for (const Lit lit : implied[clause[next]])
          each.insert(each.end(), byCondition_[lit].begin(), byCondition_[lit].end());
        effort += each.size() + implied[clause[next]].size();
      }
      if (!clause.empty() && cases.size() == clause.size() && !cases.back().empty()) splits.push_back(std::move(cases));
    }
    return splits;
  }

  std::map<Number, Range> confinedBy(Span<uint32_t> positions) {
    std::map<Number, Range> confined;
    for (const uint32_t position : positions) {
      const Inequality& inequality = formula_.inequalities[position];
      const std::vector<Range> ranges = confinements(inequality, formula_.ranges);
      for (const uint32_t i : upTo(ranges.size())) {
        Range& range = confined[inequality.terms[i].variable];
        range = intersection(range, ranges[i]);
      }
      effort_ += ranges.size();
    }
    return confined;
  }

  void narrowByCases(const Cases& cases) {
    std::map<Number, Range> hulls = confinedBy(cases[0]);
    for (const std::vector<uint32_t>& positions : Span(cases).after(1)) {
      std::map<Number, Range> confined = confinedBy(positions);
      for (auto& [variable, hull] : hulls)
        hull = {std::min(hull.least, confined[variable].least), std::max(hull.most, confined[variable].most)};
    }
    for (const auto& [variable, hull] : hulls) narrow(formula_.ranges[variable], hull);
  }

  /// A factor is no further from 0 than the product, unless the other factor is 0.
  void narrowByProduct(const Multiplication& product) {
    Range& result = formula_.ranges[product.result];
    Range& left = formula_.ranges[product.left];
    Range& right = formula_.ranges[product.right];
    if (left.isBounded() && right.isBounded()) narrow(result, productOf(left, right));
    const bool isSquare = product.left == product.right;
    if (isSquare) narrow(result, {0, kUnbounded});
    const Weight reach = isSquare && result.hasMost()
                             ? static_cast<Weight>(std::sqrt(static_cast<double>(result.most))) + 1
                             : result.magnitude();
    if (isSquare || !result.contains(0) || !right.contains(0)) narrow(left, {-reach, reach});
    if (!result.contains(0) || !left.contains(0)) narrow(right, {-reach, reach});
    ++effort_;
  }

  void narrow(Range& range, Range limit) {
    const Range narrowed = intersection(range, limit);
    isEmpty_ = isEmpty_ || narrowed.least > narrowed.most;
    if (isEmpty_ || narrowed.span() == range.span()) return;
    range = narrowed;
    changed_ = true;
  }

  Formula& formula_;
  const FlatLists<uint32_t> byCondition_;
  size_t effort_ = 0;
  bool changed_ = true;
  bool isEmpty_ = false;
};

void refuseHugeSums(Span<NumberTerm> terms, const Formula& formula) {
  Wide reach = 0;
  for (const NumberTerm& term : terms) {
    const Range range = formula.ranges[term.variable];
    reach += Wide{std::abs(term.factor)} *
             std::max(range.hasLeast() ? std::abs(range.least) : 0, range.hasMost() ? std::abs(range.most) : 0);
    if (reach < kUnbounded / 4) continue;
    fail(Failure::Input, "a sum with {} can pass 2^59; bound the variables with &dom, or with --min-int and --max-int",
         nameOf(term.variable, formula));
  }
}

void setOrigins(Objective& objective, const Formula& formula) {
  refuseHugeSums(objective.numberTerms, formula);
  objective.constant = objective.offset();
  for (NumberTerm& term : objective.numberTerms) {
    const Range range = formula.ranges[term.variable];
    if (term.factor > 0 ? !range.hasLeast() : !range.hasMost()) {
      fail(Failure::Input,
           "nothing that always holds bounds {} in the direction of the objective; add such a constraint, or give {}",
           nameOf(term.variable, formula), term.factor > 0 ? "--min-int" : "--max-int");
    }
    term.origin = originIn(range, term.factor);
    objective.constant += term.factor * term.origin;
  }
}

}  // namespace

std::string nameOf(Number variable, const Formula& formula) {
  const std::vector<Value>& values = formula.observed.values;
  return index(variable) < values.size() ? "the variable " + values[index(variable)].name : "one of its elements";
}

std::optional<Table<Number, Range>> impliedRanges(Formula& formula) {
  Table<Number, Range> ranges = formula.ranges;
  const bool hasValues = Narrowing(formula).run();
  std::swap(ranges, formula.ranges);
  return hasValues ? std::optional(std::move(ranges)) : std::nullopt;
}

void narrowAndDecide(Formula& formula) {
  Narrowing(formula).run();
  for (const Span<Lit> clause : formula.clauses) {
    if (!clause.empty()) continue;
    // Without models, any ranges will do.
    formula.ranges = Table<Number, Range>(formula.ranges.size(), {0, 0});
    formula.resources.clear();
    formula.multiplications.clear();
    return formula.inequalities.clear();
  }
  eraseIf(formula.inequalities, [&](const Inequality& inequality) {
    const Range sum = rangeOf(inequality.terms, formula.ranges);
    if (sum.least > inequality.bound) formula.addClause({~inequality.condition});
    return sum.least > inequality.bound || sum.most <= inequality.bound;
  });
}

void narrowRanges(Formula& formula) {
  narrowAndDecide(formula);
  for (const Inequality& inequality : formula.inequalities) refuseHugeSums(inequality.terms, formula);
  for (const Resource& resource : formula.resources) {
    for (const Resource::Task& task : resource.tasks) refuseHugeSums(task.start.numberTerms, formula);
  }
  for (Objective& objective : formula.observed.objectives) setOrigins(objective, formula);
}

}  // namespace lp2x::core
