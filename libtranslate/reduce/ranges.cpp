// An inequality bounds each of its variables by what the others leave over. If it always holds, so does that bound;
// and of two bounds under opposite conditions, the weaker one does. So narrowing keeps the models and their number.
//
// Where that leaves a range open, all inequalities are differences. Any set of them that has a solution has one with
// the least values from 0 up, counting the constant zero as a variable. Each of those is the length of a path that
// visits no variable twice, so it is at most the sum of the most that one inequality pushes each variable up. Bounding
// all variables by that sum loses assignments, but leaves one for each answer set, and an optimal one.
#include "libtranslate/reduce/ranges.h"

#include <map>

#include "libtranslate/base/fail.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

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

  void run() {
    std::vector<uint32_t> certain(byCondition_[kTrue].begin(), byCondition_[kTrue].end());
    std::vector<Atom> switches;
    for (const Atom variable : formula_.variables()) {
      if (!byCondition_[pos(variable)].empty() && !byCondition_[neg(variable)].empty()) switches.push_back(variable);
    }
    for (size_t round = 0; changed_ && !isEmpty_ && (round < tuning().rangeRounds || effort_ < tuning().rangeEffort);
         ++round) {
      changed_ = false;
      for (const uint32_t position : certain) {
        for (const auto& [variable, range] : confinedBy({position})) narrow(formula_.ranges[variable], range);
      }
      for (const Atom variable : switches) narrowByEitherValue(variable);
      // Chains are written in either direction.
      std::reverse(certain.begin(), certain.end());
      std::reverse(switches.begin(), switches.end());
    }
    if (isEmpty_) formula_.addClause({});
  }

 private:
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

  void narrowByEitherValue(Atom condition) {
    std::map<Number, Range> ifFalse = confinedBy(byCondition_[neg(condition)]);
    for (const auto& [variable, ifTrue] : confinedBy(byCondition_[pos(condition)])) {
      const Range other = ifFalse[variable];
      narrow(formula_.ranges[variable], {std::min(ifTrue.least, other.least), std::max(ifTrue.most, other.most)});
    }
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

void narrowAndDecide(Formula& formula) {
  Narrowing(formula).run();
  const auto isEmpty = [](Span<Lit> clause) { return clause.empty(); };
  for (const Span<Lit> clause : formula.clauses) {
    // Without models, any ranges will do.
    if (isEmpty(clause)) formula.ranges = Table<Number, Range>(formula.ranges.size(), {0, 0});
    if (isEmpty(clause)) return formula.inequalities.clear();
  }
  eraseIf(formula.inequalities, [&](const Inequality& inequality) {
    const Range sum = rangeOf(inequality.terms, formula.ranges);
    if (sum.least > inequality.bound) formula.addClause({~inequality.condition});
    return sum.least > inequality.bound || sum.most <= inequality.bound;
  });
}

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

Weight longestPath(const Formula& formula) {
  Table<Number, Weight> pushes(formula.ranges.size());
  Weight pushOfZero = 0;
  for (const Number variable : formula.ranges.ids()) {
    const Range range = formula.ranges[variable];
    pushes[variable] = std::max<Weight>(range.least, 0);
    pushOfZero = std::max(pushOfZero, -range.most);
  }
  for (const Inequality& inequality : formula.inequalities) {
    LP2X_ASSERT(isDifference(inequality.terms));
    const auto pushed = std::find_if(inequality.terms.begin(), inequality.terms.end(),
                                     [](const NumberTerm& term) { return term.factor < 0; });
    Weight& push = pushed == inequality.terms.end() ? pushOfZero : pushes[pushed->variable];
    push = std::max(push, -inequality.bound);
  }
  // The optimum is one more inequality, whose bound is at least the origin.
  for (const Objective& objective : formula.observed.objectives) {
    for (const NumberTerm& term : objective.numberTerms) pushOfZero = std::max(pushOfZero, -term.origin);
  }
  Wide length = pushOfZero;
  for (const Number variable : pushes.ids()) length += pushes[variable];
  return saturated(length);
}

}  // namespace

std::string nameOf(Number variable, const Formula& formula) {
  const std::vector<Value>& values = formula.observed.values;
  return index(variable) < values.size() ? "the variable " + values[index(variable)].name : "one of its elements";
}

void narrowRanges(Formula& formula) {
  narrowAndDecide(formula);
  for (const Inequality& inequality : formula.inequalities) refuseHugeSums(inequality.terms, formula);
  for (Objective& objective : formula.observed.objectives) setOrigins(objective, formula);
}

void boundRanges(Formula& formula) {
  std::optional<Weight> limit;
  for (const Number variable : formula.ranges.ids()) {
    if (formula.ranges[variable].isBounded()) continue;
    if (!limit) limit = longestPath(formula);
    Range& range = formula.ranges[variable];
    range = {std::max(range.least, -*limit), std::min(range.most, *limit)};
  }
  if (limit) narrowRanges(formula);
}

}  // namespace lp2x::core
