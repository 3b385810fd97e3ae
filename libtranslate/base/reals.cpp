#include "libtranslate/base/reals.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/span.h"

namespace lp2x::core {

void RealSum::add(const RealSum& other, const Rational& factor, Lit condition) {
  if (condition == kTrue) {
    constant += factor * other.constant;
  } else if (!other.constant.isZero()) {
    terms.push_back({std::nullopt, factor * other.constant, condition});
  }
  for (const RealTerm& term : other.terms) {
    LP2X_ASSERT(condition == kTrue || term.condition == kTrue);
    terms.push_back({term.variable, factor * term.factor, condition == kTrue ? term.condition : condition});
  }
}

Rational RealSum::valueIn(const Model& model) const {
  Rational value = constant;
  for (const RealTerm& term : terms) {
    if (model.holds(term.condition))
      value += term.variable ? term.factor * model.reals()->at(index(*term.variable)) : term.factor;
  }
  return value;
}

std::vector<RealFactor> factorsOf(const RealSum& sum) {
  std::vector<RealFactor> all;
  for (const RealTerm& term : sum.terms) {
    LP2X_ASSERT(term.variable && term.condition == kTrue);
    all.push_back({index(term.variable.value_or(Real{})), term.factor});
  }
  std::sort(all.begin(), all.end());
  std::vector<RealFactor> merged;
  for (RealFactor& each : all) {
    if (!merged.empty() && merged.back().variable == each.variable) {
      merged.back().factor += each.factor;
    } else {
      merged.push_back(std::move(each));
    }
  }
  eraseIf(merged, [](const RealFactor& each) { return each.factor.isZero(); });
  return merged;
}

std::vector<RealFactor> inLowestTerms(std::vector<RealFactor> terms) {
  Rational measure;
  for (const RealFactor& term : terms) measure = commonMeasure(measure, term.factor);
  for (RealFactor& term : terms) term.factor = term.factor / measure;
  return terms;
}

bool isDifference(const std::vector<RealFactor>& terms) {
  const auto count = [&](int32_t factor) {
    return std::count_if(terms.begin(), terms.end(), [&](const RealFactor& term) { return term.factor == factor; });
  };
  return count(1) <= 1 && count(-1) <= 1 && static_cast<size_t>(count(1) + count(-1)) == terms.size();
}

bool Reals::areDifferences() const {
  return std::all_of(inequalities.begin(), inequalities.end(),
                     [](const RealInequality& each) { return isDifference(each.terms); }) &&
         (!objective || isDifference(inLowestTerms(factorsOf(objective->sum))));
}

bool Reals::hasWholeVariable() const {
  for (const Real variable : variables.ids()) {
    if (variables[variable].isWhole) return true;
  }
  return false;
}

}  // namespace lp2x::core
