// "Below v if s, and above v if not s" is "not v", as long as nothing else mentions s: each model of the latter has
// exactly one value of s that makes it a model of the former.
#include "libtranslate/encode/integers/disequalities.h"

namespace lp2x::core {
namespace {

bool leaveOutOneValue(const Inequality& below, const Inequality& above) {
  const auto isOpposite = [](const NumberTerm& a, const NumberTerm& b) {
    return a.variable == b.variable && a.factor == -b.factor;
  };
  return below.condition == ~above.condition && below.bound + above.bound == -2 && below.terms.size() == 2 &&
         isDifference(below.terms) &&
         std::equal(below.terms.begin(), below.terms.end(), above.terms.begin(), above.terms.end(), isOpposite);
}

}  // namespace

std::vector<Disequality> takeDisequalities(Formula& formula, Weight widest) {
  Table<Atom, uint64_t> mentions(formula.atomCount);
  for (const Lit lit : formula.clauses.items()) ++mentions[lit.atom()];
  formula.forEachDemandBeyondClauses([&](Lit lit) { ++mentions[lit.atom()]; });
  const auto isNarrow = [&](const NumberTerm& term) { return formula.ranges[term.variable].span() <= widest; };

  std::vector<Disequality> found;
  std::vector<Inequality>& kept = formula.inequalities;
  for (Inequality& next : std::exchange(formula.inequalities, {})) {
    // The two halves were added in a row.
    if (kept.empty() || mentions[next.condition.atom()] != 2 || !leaveOutOneValue(kept.back(), next) ||
        !std::all_of(next.terms.begin(), next.terms.end(), isNarrow)) {
      kept.push_back(std::move(next));
      continue;
    }
    if (next.terms[0].factor < 0) std::swap(next.terms[0], next.terms[1]);
    found.push_back({next.terms[0].variable, next.terms[1].variable, next.bound + 1});
    kept.pop_back();
  }
  return found;
}

}  // namespace lp2x::core
