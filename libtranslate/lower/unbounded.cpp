// At a guessed end of a range, the last value stands for itself and for all beyond it. An inequality is waived if one
// of its variables has such a value in the direction that helps. Clamping any solution to the ranges then gives a
// model, so a formula without a model has no solution of any size. A model that uses none of those values is a
// solution.
#include "libtranslate/lower/unbounded.h"

#include "libtranslate/base/fail.h"
#include "libtranslate/formula/resources.h"
#include "libtranslate/reduce/ranges.h"
#include "libtranslate/reduce/reduce.h"
#include "libtranslate/reduce/sufficient_ranges.h"

namespace lp2x::core {
namespace {

bool hasWideResource(const Formula& formula, const Table<Number, Range>& ranges) {
  const auto isWide = [&](const Expression& sum) {
    return !sum.numberTerms.empty() && isWiderThanStatable(ranges[sum.numberTerms[0].variable]);
  };
  return std::any_of(formula.resources.begin(), formula.resources.end(), [&](const Resource& resource) {
    return isWide(resource.capacity) || std::any_of(resource.tasks.begin(), resource.tasks.end(),
                                                    [&](const Resource::Task& task) { return isWide(task.start); });
  });
}

class Clamping {
 public:
  /// The formula has the guessed ranges already.
  Clamping(Formula& formula, const Table<Number, Range>& narrowed, const Table<Number, bool>& isGuessed)
      : formula_(formula), given_(std::exchange(formula.inequalities, {})), ends_(narrowed.size()) {
    formula.observed.isWithinGuesses = formula.addVariable();
    for (const Number variable : narrowed.ids()) {
      if (!isGuessed[variable]) continue;
      const Range range = formula.ranges[variable];
      if (narrowed[variable].most > range.most) ends_[variable].above = addEnd(variable, 1, range.most);
      if (narrowed[variable].least < range.least) ends_[variable].below = addEnd(variable, -1, -range.least);
    }
  }

  void run() {
    for (Inequality& inequality : given_)
      addWaivable(inequality.condition, std::move(inequality.terms), inequality.bound);
    for (Objective& objective : formula_.observed.objectives) nameCost(objective);
    for (Multiplication& product : formula_.multiplications) detachResult(product);
  }

 private:
  /// Each literal holds exactly if the variable has the value that stands for all beyond it.
  struct Ends {
    Lit below = kFalse;
    Lit above = kFalse;
  };

  Lit addEnd(Number variable, Weight sign, Weight last) {
    const Lit isAtEnd = formula_.addVariable();
    formula_.addInequality(isAtEnd, {{variable, -sign}}, -last);
    formula_.addInequality(~isAtEnd, {{variable, sign}}, last - 1);
    formula_.addClause({~formula_.observed.isWithinGuesses, ~isAtEnd});
    return isAtEnd;
  }

  std::vector<Lit> waiversOf(Span<NumberTerm> terms) const {
    std::vector<Lit> waivers;
    for (const NumberTerm& term : terms) {
      if (index(term.variable) >= ends_.size()) continue;
      const Lit helps = term.factor > 0 ? ends_[term.variable].below : ends_[term.variable].above;
      if (helps != kFalse) waivers.push_back(helps);
    }
    return waivers;
  }

  void addWaivable(Lit condition, std::vector<NumberTerm> terms, Weight bound) {
    if (std::vector<Lit> clause = waiversOf(terms); !clause.empty()) {
      clause.push_back(~condition);
      condition = clause.emplace_back(formula_.addVariable());
      formula_.addClause(clause);
    }
    formula_.addInequality(condition, std::move(terms), bound);
  }

  /// The search limits a cost with inequalities that nothing waives, so the cost gets a variable of its own.
  void nameCost(Objective& objective) {
    if (waiversOf(objective.numberTerms).empty()) return;
    const Number cost = formula_.ranges.add(rangeOf(objective.numberTerms, formula_.ranges));
    std::vector<NumberTerm> excess = std::exchange(objective.numberTerms, {{cost, 1}});
    excess.push_back({cost, -1});
    addWaivable(kTrue, negated(excess), 0);
    addWaivable(kTrue, std::move(excess), 0);
  }

  /// The true product has the sign of that of the clamped factors, and is further from 0 only if a factor is at an end.
  void detachResult(Multiplication& product) {
    const std::vector<Lit> atEnds =
        waiversOf({{product.left, 1}, {product.left, -1}, {product.right, 1}, {product.right, -1}});
    if (atEnds.empty() && waiversOf({{product.result, 1}, {product.result, -1}}).empty()) return;
    const Number clamped = formula_.ranges.add({});
    const Number result = std::exchange(product.result, clamped);
    for (const Weight sign : {-1, 1}) {
      const Lit mayExceed = formula_.addVariable();
      std::vector<Lit> clause = atEnds;
      clause.push_back(~mayExceed);
      formula_.addClause(clause);
      formula_.addInequality(mayExceed, {{clamped, -sign}}, -1);
      addWaivable(~mayExceed, {{result, sign}, {clamped, -sign}}, 0);
    }
  }

  Formula& formula_;
  std::vector<Inequality> given_;
  Table<Number, Ends> ends_;
};

/// Whether a target whose integers need no bounds can simply be given none for the variables with guessed ranges.
bool doesWithoutGuesses(const Formula& formula, const Table<Number, Range>& narrowed,
                        const Table<Number, bool>& isGuessed) {
  for (const auto [result, left, right] : formula.multiplications) {
    if (isGuessed[result] || isGuessed[left] || isGuessed[right]) return false;
  }
  for (const Objective& objective : formula.observed.objectives) {
    for (const NumberTerm& term : objective.numberTerms) {
      const Weight origin = originIn(narrowed[term.variable], term.factor);
      if (isGuessed[term.variable] && isWiderThanStatable({origin, origin})) return false;
    }
  }
  return true;
}

}  // namespace

void confineIntegers(Formula& formula, const Capabilities& target, const Options& options) {
  // So far, the variables of the program all have the range that the options give them.
  const Observed& observed = formula.observed;
  if (observed.valueStyle != ValueStyle::Assignment || observed.values.empty() || formula.ranges[Number{0}].isBounded())
    return;
  propagateUnits(formula);
  std::optional<Table<Number, Range>> narrowed = impliedRanges(formula);
  if (!narrowed) return narrowAndDecide(formula);
  // The analysis knows only inequalities, but a target that takes resources should keep them.
  std::optional<Formula> decomposed;
  if (hasWideResource(formula, *narrowed)) {
    decomposeResources(decomposed.emplace(formula));
    narrowed->resize(decomposed->ranges.size(), {0, 1});
  }
  SufficientRanges found = sufficientRanges(decomposed ? *decomposed : formula, *narrowed,
                                            options.confirmsVerdicts && options.assignments == Assignments::All);
  std::optional<Number> firstGuessed;
  for (const Number variable : found.ranges.ids()) {
    if (found.isGuessed[variable] && !firstGuessed) firstGuessed = variable;
  }
  if (firstGuessed && decomposed) formula = std::move(*decomposed);
  const bool leavesUnbounded =
      target.integers == Capabilities::Integers::Any && doesWithoutGuesses(formula, *narrowed, found.isGuessed);
  for (const Number variable : formula.ranges.ids()) {
    if (!leavesUnbounded || !found.isGuessed[variable]) formula.ranges[variable] = found.ranges[variable];
  }
  for (const uint32_t rank : upTo(found.floors.size())) formula.observed.objectives[rank].floor = found.floors[rank];
  if (!firstGuessed || leavesUnbounded) return;
  if (!options.confirmsVerdicts) {
    fail(Failure::Input,
         "nothing bounds {}, and no range that fits in 59 bits is sure to keep all answer sets; bound it with &dom, or "
         "with --min-int and --max-int, or use lp2x solve",
         nameOf(*firstGuessed, formula));
  }
  Clamping(formula, *narrowed, found.isGuessed).run();
}

}  // namespace lp2x::core
