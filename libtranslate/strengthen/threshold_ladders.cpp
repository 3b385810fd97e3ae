// A sum S between L and U that is compared with the bounds k1 < ... < km, as `N = #sum{...}` does, gets a literal ti
// for each bound, with t(i+1) implying ti, and two rows in place of a big-M row for each comparison:
//
//   S >= L      + (k1 - L)  t1 + (k2 - k1) t2 + ...
//   S <= k1 - 1 + (k2 - k1) t1 + ... + (U + 1 - km) tm
//
// If t1 to ti hold and no others, these say ki <= S < k(i+1). So ti holds exactly if S reaches ki, and each comparison
// becomes a binary clause with its ti. If all comparisons go one way, one row is enough; only then can a new
// ti have either value, which raises the number of models.
#include <map>

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/formula/equivalences.h"
#include "libtranslate/strengthen/sum_ranges.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {
namespace {

/// The literals that imply that the sum reaches one bound, and those that this implies.
struct Comparisons {
  std::vector<Lit> causes;
  std::vector<Lit> effects;
};

class LadderBuilder {
 public:
  explicit LadderBuilder(Formula& formula)
      : formula_(formula), ranges_(formula), clausesOf_(formula.clausesByLit()), isTerm_(clausesOf_.size()) {}

  /// False, without a change, if a ladder would gain nothing.
  bool replace(Span<Linear> linears) {
    const Span<WeightedLit> stored = formula_.sums[linears[0].sum];
    terms_.assign(stored.begin(), stored.end());
    const Weight unit = commonDivisor(terms_);
    for (WeightedLit& term : terms_) term.weight /= unit;

    std::map<Weight, Comparisons> byBound;
    Weight least = 0;
    Weight most = totalWeight(terms_);
    for (const Linear& linear : linears) {
      const bool atLeast = linear.relation == Relation::AtLeast;
      const Weight bound = (linear.bound - (atLeast ? 1 : 0)) / unit + 1;
      if (linear.condition == kTrue) {
        atLeast ? least = std::max(least, bound) : most = std::min(most, bound - 1);
      } else {
        (atLeast ? byBound[bound].causes : byBound[bound].effects).push_back(linear.condition.flippedIf(!atLeast));
      }
    }
    if (byBound.empty()) return false;
    addEnds(byBound);
    if (byBound.size() < 2) return false;
    build(byBound, std::max(least, ranges_.least(terms_)), std::min(most, ranges_.most(terms_)));
    return true;
  }

 private:
  /// "Some term holds" and "all terms hold" are comparisons too, but the formula has them as clauses.
  void addEnds(std::map<Weight, Comparisons>& byBound) {
    const auto lighter = [](WeightedLit a, WeightedLit b) { return a.weight < b.weight; };
    const Weight lightest = std::min_element(terms_.begin(), terms_.end(), lighter)->weight;
    if (const std::optional<Lit> some = findDisjunction(false)) {
      byBound[lightest].causes.push_back(*some);
      byBound[lightest].effects.push_back(*some);
    }
    if (const std::optional<Lit> notAll = findDisjunction(true)) {
      byBound[totalWeight(terms_)].causes.push_back(~*notAll);
      byBound[totalWeight(terms_)].effects.push_back(~*notAll);
    }
  }

  /// A literal that the clauses define as the disjunction of the terms, or of their negations.
  std::optional<Lit> findDisjunction(bool negated) {
    const auto mark = [&](bool value) {
      for (const WeightedLit term : terms_) isTerm_[term.lit.flippedIf(negated)] = value;
    };
    const auto isOther = [&](Lit lit) { return !isTerm_[lit]; };
    mark(true);
    std::optional<Lit> found;
    for (const uint32_t position : clausesOf_[terms_[0].lit.flippedIf(negated)].first(tuning().thresholdClauses)) {
      const Span<Lit> clause = formula_.clauses[position];
      if (clause.size() != terms_.size() + 1 || std::count_if(clause.begin(), clause.end(), isOther) != 1) continue;
      const Lit candidate = ~*std::find_if(clause.begin(), clause.end(), isOther);
      if (termsThatImply(candidate) == terms_.size()) found = candidate;
    }
    mark(false);
    return found;
  }

  size_t termsThatImply(Lit lit) const {
    std::vector<Lit> causes;
    for (const uint32_t position : clausesOf_[lit].first(tuning().thresholdClauses + terms_.size())) {
      const Span<Lit> clause = formula_.clauses[position];
      if (clause.size() != 2) continue;
      const Lit cause = ~clause[clause[0] == lit ? 1 : 0];
      if (isTerm_[cause]) causes.push_back(cause);
    }
    sortUnique(causes);
    return causes.size();
  }

  void build(const std::map<Weight, Comparisons>& byBound, Weight least, Weight most) {
    bool hasCauses = false;
    bool hasEffects = false;
    std::vector<WeightedLit> rungs{{kTrue, least}};
    for (const auto& [bound, comparisons] : byBound) {
      hasCauses = hasCauses || !comparisons.causes.empty();
      hasEffects = hasEffects || !comparisons.effects.empty();
      const Lit rung = bound <= least ? kTrue : bound > most ? kFalse : rungFor(comparisons);
      for (const Lit cause : comparisons.causes) formula_.addClause({~cause, rung});
      for (const Lit effect : comparisons.effects) formula_.addClause({~rung, effect});
      if (rung.constant()) continue;
      formula_.addClause({~rung, rungs.back().lit});
      rungs.push_back({rung, bound});
    }
    rungs.push_back({kFalse, most + 1});

    std::vector<WeightedLit> aboveFloor = terms_;
    std::vector<WeightedLit> aboveCeiling = terms_;
    for (const uint32_t i : IdRange<uint32_t>(1, rungs.size() - 1)) {
      aboveFloor.push_back({rungs[i].lit, rungs[i - 1].weight - rungs[i].weight});
      aboveCeiling.push_back({rungs[i].lit, rungs[i].weight - rungs[i + 1].weight});
    }
    if (hasCauses) formula_.addLinear(kTrue, formula_.addSum(aboveFloor), Relation::AtLeast, least);
    if (hasEffects) formula_.addLinear(kTrue, formula_.addSum(aboveCeiling), Relation::AtMost, rungs[1].weight - 1);
  }

  /// A literal that is both a cause and an effect is the rung already.
  Lit rungFor(const Comparisons& comparisons) {
    if (!comparisons.causes.empty() && Span<Lit>(comparisons.effects).contains(comparisons.causes[0])) {
      return comparisons.causes[0];
    }
    return formula_.addVariable();
  }

  Formula& formula_;
  SumRanges ranges_;
  const FlatLists<uint32_t> clausesOf_;
  Table<Lit, bool> isTerm_;
  std::vector<WeightedLit> terms_;
};

}  // namespace

bool buildThresholdLadders(Formula& formula) {
  const auto isConditional = [](const Linear& linear) { return linear.condition != kTrue; };
  if (std::none_of(formula.linears.begin(), formula.linears.end(), isConditional)) return false;
  LadderBuilder builder(formula);
  const FlatLists<Linear> bySum = formula.linearsBySum();
  formula.linears.clear();
  bool built = false;
  for (const Span<Linear> linears : bySum) {
    const bool replaced = !linears.empty() && builder.replace(linears);
    for (const Linear& linear : linears) {
      if (!replaced || !isConditional(linear)) formula.linears.push_back(linear);
    }
    built = built || replaced;
  }
  return built;
}

}  // namespace lp2x::core
