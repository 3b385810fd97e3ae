// A narrow variable gets the order encoding (Tamura et al.): a literal "at least v" for each value v but the least. An
// inequality over such variables is a clause for each choice of values for all but the widest. Where that would be too
// many, or a variable is wide, the inequality is a linear constraint over the variables' bits instead. All literals
// are functions of the values, so the models and their number stay.
#include "libtranslate/encode/integers/integers.h"

#include <map>

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/integers/disequalities.h"

namespace lp2x::core {
namespace {

/// Counts the clauses of the inequality in the order encoding. Returns nothing if it needs bits.
std::optional<double> clauseCount(const Inequality& inequality, const Table<Number, Range>& ranges,
                                  Weight widestOrdered) {
  double product = 1;
  double widest = 1;
  for (const NumberTerm& term : inequality.terms) {
    const Weight span = ranges[term.variable].span();
    if (span > widestOrdered ||
        product > tuning().orderedInequalityClauses * static_cast<double>(tuning().widestOrdered))
      return std::nullopt;
    product *= static_cast<double>(span + 1);
    widest = std::max(widest, static_cast<double>(span + 1));
  }
  return product / widest <= tuning().orderedInequalityClauses ? std::optional(product / widest) : std::nullopt;
}

double totalClauseCount(const Formula& formula) {
  double total = 0;
  for (const Number variable : formula.ranges.ids()) {
    const Weight span = formula.ranges[variable].span();
    total += span <= tuning().widestOrdered ? static_cast<double>(span) : 0;
  }
  for (const Inequality& inequality : formula.inequalities)
    total += clauseCount(inequality, formula.ranges, tuning().widestOrdered).value_or(0);
  return total;
}

}  // namespace

IntegerEncoder::IntegerEncoder(Formula& formula, Weight widestOrdered)
    : formula_(formula),
      widestOrdered_(widestOrdered),
      ranges_(std::exchange(formula.ranges, {})),
      rungs_(ranges_.size()),
      equalities_(ranges_.size()),
      bits_(ranges_.size()) {
  for (const Number variable : ranges_.ids()) {
    LP2X_ASSERT(ranges_[variable].isBounded());
    if (!isOrdered(variable)) continue;
    std::vector<WeightedLit>& rungs = rungs_[variable];
    for (Lit below = kTrue; static_cast<Weight>(rungs.size()) < ranges_[variable].span(); below = rungs.back().lit) {
      rungs.push_back({formula.addVariable(), 1});
      formula.addClause({~rungs.back().lit, below});
    }
  }
}

void IntegerEncoder::encode(Inequality inequality) {
  std::vector<NumberTerm>& terms = inequality.terms;
  if (!clauseCount(inequality, ranges_, widestOrdered_)) {
    Expression sum{0, {}, std::move(terms)};
    replaceNumbers(sum, true);
    return formula_.addLinear(inequality.condition, formula_.addSum(sum.terms), Relation::AtMost,
                              inequality.bound - sum.constant);
  }
  std::stable_sort(terms.begin(), terms.end(), [&](const NumberTerm& a, const NumberTerm& b) {
    return ranges_[a.variable].span() < ranges_[b.variable].span();
  });
  // A variable with one value is a constant, and would only deepen the recursion.
  eraseIf(terms, [&](const NumberTerm& term) {
    const Range range = ranges_[term.variable];
    inequality.bound -= range.span() == 0 ? term.factor * range.least : 0;
    return range.span() == 0;
  });
  clause_.assign(1, ~inequality.condition);
  addClauses(terms, inequality.bound);
}

void IntegerEncoder::encode(const Disequality& disequality) {
  const auto [first, second, difference] = disequality;
  for (Weight value = ranges_[first].least; value <= ranges_[first].most; ++value) {
    if (ranges_[second].contains(value - difference))
      formula_.addClause({~equals(first, value), ~equals(second, value - difference)});
  }
}

void IntegerEncoder::encode(const Resource& resource) {
  LP2X_ASSERT(resource.isAllDifferent());
  std::map<Weight, std::vector<Lit>> takers;
  for (const Resource::Task& task : resource.tasks) {
    const Number variable = task.start.numberTerms[0].variable;
    LP2X_ASSERT(isOrdered(variable));
    for (Weight value = ranges_[variable].least; value <= ranges_[variable].most; ++value)
      takers[value + task.start.constant].push_back(equals(variable, value));
  }
  if (takers.size() < resource.tasks.size()) formula_.addClause({});
  for (const auto& [value, lits] : takers) {
    formula_.addAtMost(lits, 1);
    // In a permutation every value is taken.
    if (takers.size() == resource.tasks.size()) formula_.addClause(lits);
  }
}

void IntegerEncoder::link(Number variable) {
  for (Weight value = ranges_[variable].least + 1; value <= ranges_[variable].most; ++value) {
    formula_.addInequality(atLeast(variable, value), {{variable, -1}}, -value);
    formula_.addInequality(~atLeast(variable, value), {{variable, 1}}, value - 1);
  }
}

void IntegerEncoder::replaceNumbers(Expression& expression, bool inBits) {
  expression.constant = expression.offset();
  for (const NumberTerm& term : std::exchange(expression.numberTerms, {})) {
    const Number variable = term.variable;
    expression.constant += term.factor * ranges_[variable].least;
    for (const auto [lit, weight] : inBits || !isOrdered(variable) ? bitsOf(variable) : rungs_[variable]) {
      expression.terms.push_back({lit, weight * term.factor});
    }
  }
}

bool IntegerEncoder::isOrdered(Number variable) const { return ranges_[variable].span() <= widestOrdered_; }

Lit IntegerEncoder::atLeast(Number variable, Weight value) const {
  const Range range = ranges_[variable];
  return value <= range.least ? kTrue
         : value > range.most ? kFalse
                              : rungs_[variable][static_cast<size_t>(value - range.least - 1)].lit;
}

Lit IntegerEncoder::equals(Number variable, Weight value) {
  const Range range = ranges_[variable];
  equalities_[variable].resize(static_cast<size_t>(range.span() + 1));
  Lit& lit = equalities_[variable][static_cast<size_t>(value - range.least)];
  if (!lit.constant()) return lit;
  lit = formula_.addVariable();
  formula_.addClause({~lit, atLeast(variable, value)});
  formula_.addClause({~lit, ~atLeast(variable, value + 1)});
  formula_.addClause({lit, ~atLeast(variable, value), atLeast(variable, value + 1)});
  return lit;
}

/// factor * variable >= value
Lit IntegerEncoder::reaches(const NumberTerm& term, Weight value) const {
  const auto quotient = static_cast<Weight>(divideDown(-value, std::abs(term.factor)));
  return term.factor > 0 ? atLeast(term.variable, -quotient) : ~atLeast(term.variable, quotient + 1);
}

/// Either a literal of `clause_` holds, or the sum is at most the bound.
void IntegerEncoder::addClauses(Span<NumberTerm> terms, Weight bound) {
  if (terms.size() <= 1) {
    clause_.push_back(terms.empty() ? kTrue.flippedIf(bound < 0) : ~reaches(terms[0], bound + 1));
    formula_.addClause(clause_);
    return clause_.pop_back();
  }
  const Span<NumberTerm> others = terms.slice(1, terms.size());
  const Range own = rangeOf(terms.first(1), ranges_);
  const Range rest = rangeOf(others, ranges_);
  for (Weight value = own.least; value <= own.most; value += std::abs(terms[0].factor)) {
    if (value + rest.most <= bound) continue;
    clause_.push_back(~reaches(terms[0], value));
    const bool isTooMuch = value + rest.least > bound;
    isTooMuch ? formula_.addClause(clause_) : addClauses(others, bound - value);
    clause_.pop_back();
    if (isTooMuch) return;
  }
}

/// Returns the bits of the variable less its least value.
const std::vector<WeightedLit>& IntegerEncoder::bitsOf(Number variable) {
  std::vector<WeightedLit>& bits = bits_[variable];
  const Range range = ranges_[variable];
  if (!bits.empty()) return bits;
  for (Weight place = 1; place <= range.span(); place *= 2) bits.push_back({formula_.addVariable(), place});
  if (!isOrdered(variable)) {
    std::vector<WeightedLit> sum = bits;
    formula_.addLinear(kTrue, formula_.addSum(sum), Relation::AtMost, range.span());
    return bits;
  }
  // A bit is the same throughout each stretch of its place value.
  for (const auto [bit, place] : bits) {
    for (Weight first = 0; first <= range.span(); first += place) {
      formula_.addClause({~atLeast(variable, range.least + first), atLeast(variable, range.least + first + place),
                          bit.flippedIf(first / place % 2 == 0)});
    }
  }
  return bits;
}

Weight widestOrderedIn(const Formula& formula) {
  return totalClauseCount(formula) <= tuning().orderedClauses ? tuning().widestOrdered : tuning().alwaysOrdered;
}

void encodeIntegers(Formula& formula) {
  const Weight widestOrdered =
      std::max(widestOrderedIn(formula), formula.resources.empty() ? 0 : tuning().widestDistinct);
  const std::vector<Disequality> disequalities = takeDisequalities(formula, widestOrdered);
  IntegerEncoder encoder(formula, widestOrdered);
  for (const Disequality& disequality : disequalities) encoder.encode(disequality);
  for (const Resource& resource : std::exchange(formula.resources, {})) encoder.encode(resource);
  for (Inequality& inequality : std::exchange(formula.inequalities, {})) encoder.encode(std::move(inequality));
  for (Value& value : formula.observed.values) encoder.replaceNumbers(value.expression, false);
  for (Objective& objective : formula.observed.objectives) encoder.replaceNumbers(objective, false);
}

void encodeDistinctness(Formula& formula) {
  const Weight widest = tuning().widestDistinct;
  const std::vector<Disequality> disequalities = takeDisequalities(formula, widest);
  std::vector<Number> variables;
  for (const Disequality& disequality : disequalities)
    variables.insert(variables.end(), {disequality.first, disequality.second});
  for (const Resource& resource : formula.resources) {
    for (const Resource::Task& task : resource.tasks) variables.push_back(task.start.numberTerms[0].variable);
  }
  sortUnique(variables);
  // To the encoder the other variables are constants, which get no literals.
  const Table<Number, Range> ranges =
      std::exchange(formula.ranges, Table<Number, Range>(formula.ranges.size(), {0, 0}));
  for (const Number variable : variables) formula.ranges[variable] = ranges[variable];
  IntegerEncoder encoder(formula, widest);
  formula.ranges = ranges;
  for (const Disequality& disequality : disequalities) encoder.encode(disequality);
  for (const Resource& resource : std::exchange(formula.resources, {})) encoder.encode(resource);
  for (const Number variable : variables) encoder.link(variable);
}

bool suitsOrderEncoding(const Formula& formula, double mostClauses) {
  for (const Number variable : formula.ranges.ids()) {
    if (formula.ranges[variable].span() > tuning().widestOrdered) return false;
  }
  const auto fits = [&](const Inequality& each) {
    return clauseCount(each, formula.ranges, tuning().widestOrdered).has_value();
  };
  return std::all_of(formula.inequalities.begin(), formula.inequalities.end(), fits) &&
         totalClauseCount(formula) <= mostClauses;
}

}  // namespace lp2x::core
