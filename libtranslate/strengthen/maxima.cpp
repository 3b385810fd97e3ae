// A maximum has one row for each of its sums. Sums that are single literals, of which at most one can hold, add up to
// their own maximum, so they share a row. To be exact, the maximum must also be 0 or at most one of its sums.
#include "libtranslate/strengthen/maxima.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/strengthen/strengthen.h"

namespace lp2x::core {
namespace {

/// A literal counts as an option of the choice that its largest at-most-one group stands for.
void mergeExclusiveSums(Maximum& maximum, const ExclusiveGroups& groups) {
  std::vector<Expression> merged;
  IntegerMap<size_t> placeOfGroup;
  std::vector<WeightedLit> singles;
  for (Expression& sum : maximum.sums) {
    sum.constant += normalizeSum(sum.terms);
    if (sum.terms.size() == 1 && sum.constant <= 0) {
      singles.push_back({sum.terms[0].lit, sum.terms[0].weight + sum.constant});
    } else if (sum.constant + totalWeight(sum.terms) > 0) {
      merged.push_back(std::move(sum));
    }
  }
  std::sort(singles.begin(), singles.end(),
            [](WeightedLit a, WeightedLit b) { return std::pair(a.lit, b.weight) < std::pair(b.lit, a.weight); });
  Lit last = kFalse;
  for (const WeightedLit single : singles) {
    if (std::exchange(last, single.lit) == single.lit || single.weight <= 0) continue;
    const Span<uint32_t> own = groups.groupsOf[single.lit];
    const uint32_t* largest = std::max_element(own.begin(), own.end(), [&](uint32_t a, uint32_t b) {
      return groups.members[a].size() < groups.members[b].size();
    });
    const size_t place = own.empty() ? merged.size() : placeOfGroup.try_emplace(*largest, merged.size()).first->second;
    if (place == merged.size()) merged.emplace_back();
    merged[place].terms.push_back(single);
  }
  maximum.sums = std::move(merged);
}

/// The terms of the value less the sum, and the constant of the sum as what is needed.
AtLeast excessOver(const Maximum& maximum, const Expression& sum) {
  AtLeast excess{maximum.value, sum.constant};
  for (const WeightedLit term : sum.terms) excess.terms.push_back({term.lit, -term.weight});
  return excess;
}

/// A single sum that is never below 0 is its own maximum, so the bits are left without a meaning.
void payOnlySum(const Maximum& maximum, Formula& formula) {
  const auto isBit = [&](WeightedLit term) { return Span(maximum.value).contains(term); };
  for (Objective& objective : formula.observed.objectives) {
    if (std::none_of(objective.terms.begin(), objective.terms.end(), isBit)) continue;
    eraseIf(objective.terms, isBit);
    objective.constant += maximum.sums[0].constant;
    objective.terms.insert(objective.terms.end(), maximum.sums[0].terms.begin(), maximum.sums[0].terms.end());
  }
  for (const WeightedLit bit : maximum.value) formula.addClause({~bit.lit});
}

void addUpperBound(const Maximum& maximum, Formula& formula) {
  std::vector<Lit> reached;
  const auto addOption = [&](const Expression& sum) {
    AtLeast excess = excessOver(maximum, sum);
    reached.push_back(formula.addVariable());
    formula.addLinear(reached.back(), formula.addSum(excess.terms), Relation::AtMost, excess.needed);
  };
  addOption({});
  for (const Expression& sum : maximum.sums) addOption(sum);
  formula.addClause(reached);
}

}  // namespace

void addLowerBounds(const Maximum& maximum, Formula& formula) {
  for (const Expression& sum : maximum.sums) formula.addAtLeast(excessOver(maximum, sum));
}

void boundMaxima(Formula& formula, bool isExact) {
  if (formula.structure.maxima.empty()) return;
  const ExclusiveGroups groups(formula);
  for (Maximum& maximum : formula.structure.maxima) {
    mergeExclusiveSums(maximum, groups);
    if (maximum.hasBits && maximum.sums.size() == 1 && maximum.sums[0].constant >= 0) {
      payOnlySum(maximum, formula);
      maximum.hasBits = false;
      continue;
    }
    addLowerBounds(maximum, formula);
    if (isExact && maximum.hasBits) addUpperBound(maximum, formula);
  }
  eraseIf(formula.structure.maxima, [&](const Maximum& maximum) { return isExact || !maximum.hasBits; });
}

bool settleMaxima(const Formula& formula, Model& model) {
  bool changes = false;
  for (const Maximum& maximum : formula.structure.maxima) {
    const Weight least = maximum.leastIn(model);
    if (least >= valueIn(model, maximum.value)) continue;
    for (const WeightedLit bit : maximum.value) model.set(bit.lit.flippedIf((least & bit.weight) == 0));
    changes = true;
  }
  return changes;
}

}  // namespace lp2x::core
