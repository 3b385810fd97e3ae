// A term that is heavier than what its constraint can spare must hold whenever the condition does. As a binary clause
// that is far stronger than in a big-M row, and the rest of the constraint needs that much less. If the terms that
// are not enough by themselves are not enough together either, the rest is a clause as well. The parts say the same
// as the whole, so the models and their number stay.
#include "libtranslate/base/sums.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {
namespace {

/// Whether each term can be spared, and none is enough by itself.
bool isRegular(const Linear& linear, Span<WeightedLit> terms) {
  return heaviestWeight(terms) < std::min(linear.bound, totalWeight(terms) - linear.bound);
}

/// False, without a change, if every term is needed in the row.
bool disaggregate(const Linear& linear, Formula& formula) {
  if (isRegular(linear, formula.sums[linear.sum])) return false;
  AtLeast rest = formula.asAtLeast(linear);
  const size_t termCount = rest.terms.size();
  const Weight spare = totalWeight(rest.terms) - rest.needed;
  eraseIf(rest.terms, [&](WeightedLit term) {
    if (term.weight <= spare) return false;
    formula.addClause({~linear.condition, term.lit});
    rest.needed -= term.weight;
    return true;
  });
  const auto isLight = [&](WeightedLit term) { return term.weight < rest.needed; };
  Weight lightTotal = 0;
  for (const WeightedLit term : rest.terms) lightTotal += isLight(term) ? term.weight : 0;
  if (lightTotal < rest.needed) eraseIf(rest.terms, isLight);
  if (rest.terms.size() == termCount) return false;
  formula.addLinear(linear.condition, formula.addSum(rest.terms), Relation::AtLeast, rest.needed);
  return true;
}

}  // namespace

bool disaggregateRows(Formula& formula) {
  bool changed = false;
  for (const Linear& linear : std::exchange(formula.linears, {})) {
    if (disaggregate(linear, formula)) {
      changed = true;
    } else {
      formula.linears.push_back(linear);
    }
  }
  return changed;
}

}  // namespace lp2x::core
