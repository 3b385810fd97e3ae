// Each atom is a disjunction of conjunctions of inequalities. A disjunct gets a variable that implies it, and a term
// with a condition a variable that equals it or 0. These helpers can always be given values, so the models stay as far
// as they are observed.
#include "libtranslate/formula/real_inequalities.h"

#include <map>

namespace lp2x::core {
namespace {

/// The sum is at most 0, or below it.
struct Side {
  RealSum sum;
  bool isStrict;

  Side opposite() const {
    Side other{{}, !isStrict};
    other.sum.add(sum, -1);
    return other;
  }
};

/// All of these hold.
using Case = std::vector<Side>;

class RealTranslation {
 public:
  explicit RealTranslation(Formula& formula) : formula_(formula) {}

  void add(const RealAtom& atom) {
    const std::vector<Case> cases = casesOf(atom);
    requireOneOf(atom.lit, cases);
    if (!atom.isExact) return;
    for (const Case& each : cases) {
      std::vector<Case> failures;
      for (const Side& side : each) failures.push_back({side.opposite()});
      requireOneOf(~atom.lit, failures);
    }
  }

  RealSum plain(const RealSum& sum) {
    RealSum result{sum.constant};
    for (const RealTerm& term : sum.terms) {
      if (term.condition == kTrue && !term.variable) {
        result.constant += term.factor;
      } else if (term.condition != kFalse) {
        result.terms.push_back(
            {term.condition == kTrue ? term.variable : gated(term.condition, term.variable), term.factor});
      }
    }
    return result;
  }

 private:
  /// Equals the variable, or else 1, if the condition holds, and otherwise 0.
  Real gated(Lit condition, std::optional<Real> variable) {
    const auto [entry, isNew] = gates_.try_emplace({condition, variable});
    if (!isNew) return entry->second;
    const Real gate = entry->second = formula_.observed.reals.variables.add({"", false});
    const RealSum self{0, {{gate, 1}}};
    RealSum excess = self;
    excess.add(variable ? RealSum{0, {{variable, 1}}} : RealSum{1}, -1);
    requireOneOf(condition, {between(excess, 0, 0)});
    requireOneOf(~condition, {between(self, 0, 0)});
    return gate;
  }

  static Case between(const RealSum& sum, const Rational& least, const Rational& most) {
    return {Side{{sum.constant - most, sum.terms}, false}, Side{{sum.constant - least, sum.terms}, true}.opposite()};
  }

  std::vector<Case> casesOf(const RealAtom& atom) {
    const RealSum sum = plain(atom.sum);
    if (atom.intervals) {
      std::vector<Case> cases;
      for (const auto& [least, most] : *atom.intervals) cases.push_back(between(sum, least, most));
      return cases;
    }
    const Side atMost{sum, false};
    const Side below{sum, true};
    switch (atom.comparison) {
      case Comparison::AtMost:
        return {{atMost}};
      case Comparison::Less:
        return {{below}};
      case Comparison::AtLeast:
        return {{below.opposite()}};
      case Comparison::Greater:
        return {{atMost.opposite()}};
      case Comparison::Equal:
        return {between(sum, 0, 0)};
      default:
        return {Case{below}, Case{atMost.opposite()}};
    }
  }

  void requireOneOf(Lit condition, const std::vector<Case>& cases) {
    if (condition == kFalse) return;
    std::vector<Lit> clause{~condition};
    for (const Case& each : cases) {
      clause.push_back(cases.size() == 1 ? condition : formula_.addVariable());
      for (const Side& side : each) requireNotPositive(clause.back(), side.sum, side.isStrict, formula_);
    }
    formula_.addClause(clause);
  }

  Formula& formula_;
  std::map<std::pair<Lit, std::optional<Real>>, Real> gates_;
};

}  // namespace

void addRealAtoms(Span<RealAtom> atoms, Formula& formula) {
  RealTranslation translation(formula);
  for (const RealAtom& atom : atoms) translation.add(atom);
  if (std::optional<RealObjective>& objective = formula.observed.reals.objective)
    objective->sum = translation.plain(objective->sum);
}

void requireNotPositive(Lit condition, const RealSum& sum, bool isStrict, Formula& formula) {
  Reals& reals = formula.observed.reals;
  RealInequality inequality{condition, factorsOf(sum), -sum.constant, isStrict};
  if (inequality.terms.empty()) {
    if (inequality.bound.sign() < (isStrict ? 1 : 0)) formula.addClause({~condition});
    return;
  }
  const Rational first = inequality.terms[0].factor;
  inequality.terms = inLowestTerms(std::move(inequality.terms));
  Rational& bound = inequality.bound *= inequality.terms[0].factor / first;
  const bool isWhole = std::all_of(inequality.terms.begin(), inequality.terms.end(), [&](const RealFactor& term) {
    return reals.variables[Real{term.variable}].isWhole;
  });
  if (isWhole) {
    bound = isStrict && bound.isWhole() ? bound - 1 : bound.floor();
    inequality.isStrict = false;
  }
  reals.inequalities.push_back(std::move(inequality));
}

}  // namespace lp2x::core
