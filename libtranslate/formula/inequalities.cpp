// Each theory atom that is no resource is a conjunction of disjunctions of inequalities. A disjunct gets a variable
// that implies it, and a term with a condition an integer that equals it or 0. These helpers can always be given
// values, so the models stay as far as they are observed.
#include "libtranslate/formula/inequalities.h"

#include <map>

#include "libtranslate/formula/resources.h"

namespace lp2x::core {
namespace {

/// The terms, which have no conditions, plus the constant.
struct Plain {
  std::vector<NumberTerm> terms;
  Weight constant = 0;

  Plain operator-() const { return {negated(terms), -constant}; }
  Plain operator+(Weight more) const { return {terms, constant + more}; }
  Plain operator-(const Plain& other) const {
    Plain difference = -other + constant;
    difference.terms.insert(difference.terms.end(), terms.begin(), terms.end());
    return difference;
  }
};

/// One of the literals holds, or one of the sums is at most 0.
struct Disjunction {
  std::vector<Plain> notPositive;
  std::vector<Lit> lits{};
};

class TheoryTranslation {
 public:
  explicit TheoryTranslation(Formula& formula) : formula_(formula) {}

  void add(const TheoryAtom& atom) {
    if (atom.lit == kFalse && !atom.isExact) return;
    if (atom.kind != TheoryAtom::Compare && atom.kind != TheoryAtom::Domain) return addResource(atom);
    const std::vector<Disjunction> conjunction = conjunctionOf(atom);
    for (const Disjunction& disjunction : conjunction) require(atom.lit, disjunction);
    if (!atom.isExact || atom.lit == kTrue) return;
    std::vector<Lit> someFails{atom.lit};
    for (const Disjunction& disjunction : conjunction) {
      const Lit fails = conjunction.size() == 1 ? ~atom.lit : formula_.addVariable();
      for (const Plain& sum : disjunction.notPositive) requireNotPositive(fails, -sum + 1);
      for (const Lit lit : disjunction.lits) formula_.addClause({~fails, ~lit});
      someFails.push_back(fails);
    }
    formula_.addClause(someFails);
  }

  Plain plain(const Expression& expression) {
    Plain result{{}, expression.constant};
    for (const WeightedLit term : expression.terms) {
      if (term.lit == kTrue) result.constant += term.weight;
      if (!term.lit.constant()) result.terms.push_back({gated(term.lit, std::nullopt), term.weight});
    }
    for (const NumberTerm& term : expression.numberTerms) {
      if (term.condition == kFalse) continue;
      result.terms.push_back(
          {term.condition == kTrue ? term.variable : gated(term.condition, term.variable), term.factor});
    }
    mergeNumberTerms(result.terms);
    return result;
  }

 private:
  /// Equals the variable, or else 1, if the condition holds, and otherwise 0.
  Number gated(Lit condition, std::optional<Number> variable) {
    const auto [entry, isNew] = gates_.try_emplace({condition, variable});
    if (!isNew) return entry->second;
    const Range range = variable ? formula_.ranges[*variable] : Range{1, 1};
    const Number gate = entry->second =
        formula_.ranges.add(Range{std::min<Weight>(range.least, 0), std::max<Weight>(range.most, 0)});
    const Plain self{{{gate, 1}}};
    requireZero(condition, self - (variable ? Plain{{{*variable, 1}}} : Plain{{}, 1}));
    requireZero(~condition, self);
    return gate;
  }

  Plain withProducts(Plain sum, Span<Product> products) {
    for (const Product& product : products) {
      if (product.condition == kFalse || product.factor == 0) continue;
      const Number left = product.condition == kTrue ? product.left : gated(product.condition, product.left);
      const auto [entry, isNew] = products_.try_emplace({left, product.right});
      if (isNew) formula_.multiplications.push_back({entry->second = formula_.ranges.add({}), left, product.right});
      sum.terms.push_back({entry->second, product.factor});
    }
    return sum;
  }

  /// A sum of several variables gets one of its own, so that each comparison with it stays a difference.
  Expression named(const Plain& sum) {
    if (sum.terms.size() < 2) return {sum.constant, {}, sum.terms};
    const Plain self{{{formula_.ranges.add(rangeOf(sum.terms, formula_.ranges)), 1}}, sum.constant};
    requireZero(kTrue, self - sum);
    return {self.constant, {}, self.terms};
  }

  /// It stays whole until the target is known. Distinct values are disjoint tasks of length 1.
  void addResource(const TheoryAtom& atom) {
    Resource resource{atom.lit, {}, atom.kind == TheoryAtom::Cumulative ? named(plain(atom.capacity)) : Expression{1}};
    for (const TheoryElement& element : atom.elements) {
      if (element.condition != kFalse)
        resource.tasks.push_back(
            {named(plain(element.value)), std::max<Weight>(element.length, 1), element.use, element.condition});
    }
    if (atom.isExact && atom.lit != kTrue) requireOverload(~atom.lit, resource, formula_);
    if (atom.lit == kFalse) return;
    requireNotPositive(atom.lit, -plain(resource.capacity));
    formula_.resources.push_back(std::move(resource));
  }

  std::vector<Disjunction> conjunctionOf(const TheoryAtom& atom) {
    const Plain value = plain(atom.elements[0].value);
    return atom.kind == TheoryAtom::Domain ? within(value, atom.intervals)
                                           : compared(withProducts(value, atom.products), atom.comparison);
  }

  static std::vector<Disjunction> compared(const Plain& sum, Comparison comparison) {
    if (comparison == Comparison::Equal) return {{{sum}}, {{-sum}}};
    if (comparison == Comparison::Unequal) return {Disjunction{{sum + 1, -sum + 1}}};
    const bool isUpper = comparison == Comparison::AtMost || comparison == Comparison::Less;
    const bool isStrict = comparison == Comparison::Less || comparison == Comparison::Greater;
    return {Disjunction{{(isUpper ? sum : -sum) + (isStrict ? 1 : 0)}}};
  }

  static std::vector<Disjunction> within(const Plain& value, const std::vector<Range>& intervals) {
    if (intervals.empty()) return {Disjunction{}};
    std::vector<Disjunction> conjunction{{{-value + intervals.front().least}}, {{value + -intervals.back().most}}};
    for (const uint32_t i : IdRange<uint32_t>(1, intervals.size())) {
      conjunction.push_back({{value + -intervals[i - 1].most, -value + intervals[i].least}});
    }
    return conjunction;
  }

  void require(Lit condition, const Disjunction& disjunction) {
    std::vector<Lit> clause = disjunction.lits;
    clause.push_back(~condition);
    eraseIf(clause, [](Lit lit) { return lit == kFalse; });
    const std::vector<Plain>& sums = disjunction.notPositive;
    if (sums.size() == 1 && clause.size() <= 1) return requireNotPositive(clause.empty() ? kTrue : ~clause[0], sums[0]);
    const bool isEitherOr = sums.size() == 2 && clause.empty();
    for (const Plain& sum : sums) {
      clause.push_back(isEitherOr && !clause.empty() ? ~clause[0] : formula_.addVariable());
      requireNotPositive(clause.back(), sum);
    }
    formula_.addClause(clause);
  }

  void requireNotPositive(Lit condition, const Plain& sum) {
    formula_.addInequality(condition, sum.terms, -sum.constant);
  }

  void requireZero(Lit condition, const Plain& sum) {
    requireNotPositive(condition, sum);
    requireNotPositive(condition, -sum);
  }

  Formula& formula_;
  std::map<std::pair<Lit, std::optional<Number>>, Number> gates_;
  std::map<std::pair<Number, Number>, Number> products_;
};

}  // namespace

void addTheory(const Theory& theory, Formula& formula) {
  formula.ranges.resize(formula.observed.values.size(), theory.range);
  TheoryTranslation translation(formula);
  for (const TheoryAtom& atom : theory.atoms) translation.add(atom);
  for (Objective& objective : formula.observed.objectives) {
    if (objective.numberTerms.empty()) continue;
    Plain sum = translation.plain(objective);
    objective = {{sum.constant, {}, std::move(sum.terms)}, objective.priority, objective.floor};
  }
}

}  // namespace lp2x::core
