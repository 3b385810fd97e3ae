// If every term of "this sum is at most Q" implies a literal, the sum is 0 without that literal, so it is at most Q
// times the literal. The new row implies the old one and each of those implications, so the models and their number
// stay. It raises the bound only if something holds the literal down, which is a cost or a limit on a count.
#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/reduce/prober.h"
#include "libtranslate/strengthen/strengthen.h"

namespace lp2x::core {
namespace {

class CapacityLifter {
 public:
  explicit CapacityLifter(Formula& formula)
      : formula_(formula), prober_(formula), prices_(2 * size_t{formula.atomCount}), listOf_(prices_.size(), kNone) {
    for (const Linear& linear : formula.linears) {
      if (linear.condition != kTrue || isGroup(formula, linear)) continue;
      for (const WeightedLit term : formula.sums[linear.sum])
        prices_[term.lit.flippedIf(linear.relation == Relation::AtLeast)] = Limited;
    }
    for (Objective objective : formula.observed.objectives) {
      normalizeSum(objective.terms);
      for (const WeightedLit term : objective.terms) prices_[term.lit] = Costly;
    }
  }

  FlatLists<Lit> run(Report& report) {
    for (const Linear& linear : std::exchange(formula_.linears, {})) {
      if (linear.condition != kTrue || !lift(formula_.asAtLeast(linear))) formula_.linears.push_back(linear);
    }
    formula_.clauses.rewrite([&](Lit* first, Lit* last) {
      return last - first == 2 && lift({{{first[0], 1}, {first[1], 1}}, 1}) ? nullptr : last;
    });
    FlatLists<Lit> optional;
    formula_.clauses.rewrite([&](Lit* first, Lit* last) -> Lit* {
      const auto said = last - first == 2 ? isDominated_.find(keyOf(first[0], first[1])) : isDominated_.end();
      if (said == isDominated_.end()) return last;
      if (!said->second) optional.add({first[0], first[1]});
      return nullptr;
    });
    for (AtLeast& row : lifted_) formula_.addAtLeast(std::move(row));
    report.finished("lifting", {{"lifted rows", lifted_.size()}});
    return optional;
  }

 private:
  enum Price : uint8_t { Free, Limited, Costly };

  /// Ascending, and without the literal itself.
  Span<Lit> pricedConsequences(Lit lit) {
    if (listOf_[lit] != kNone) return lists_[listOf_[lit]];
    std::vector<Lit> priced;
    for (const Lit effect : prober_.assume(lit) ? prober_.consequences().after(1) : Span<Lit>()) {
      if (prices_[effect] != Free) priced.push_back(effect);
    }
    std::sort(priced.begin(), priced.end());
    listOf_[lit] = lists_.size();
    lists_.add(priced);
    return lists_[listOf_[lit]];
  }

  /// The dearest literal that the negations of all terms imply.
  std::optional<Lit> commonConsequence(Span<WeightedLit> terms) {
    std::vector<Lit> common;
    for (const uint32_t i : upTo(terms.size())) {
      const Span<Lit> own = pricedConsequences(~terms[i].lit);
      if (i == 0) common.assign(own.begin(), own.end());
      eraseIf(common, [&](Lit lit) { return !std::binary_search(own.begin(), own.end(), lit); });
      if (common.empty()) return std::nullopt;
    }
    return *std::max_element(common.begin(), common.end(), [&](Lit a, Lit b) { return prices_[a] < prices_[b]; });
  }

  static uint64_t keyOf(Lit a, Lit b) { return pairKey(std::min(a, b).code(), std::max(a, b).code()); }

  /// The terms of the row are the negations of those that use the capacity.
  bool lift(AtLeast row) {
    const std::optional<Lit> lit = commonConsequence(row.terms);
    if (!lit) return false;
    const Weight capacity = totalWeight(row.terms) - row.needed;
    // A term that takes all of the capacity implies the literal as strongly in the row as in a clause.
    for (const WeightedLit term : row.terms) isDominated_[keyOf(term.lit, *lit)] |= term.weight >= capacity;
    row.needed += capacity;
    row.terms.push_back({*lit, capacity});
    lifted_.push_back(std::move(row));
    return true;
  }

  Formula& formula_;
  Prober prober_;
  Table<Lit, Price> prices_;
  Table<Lit, uint32_t> listOf_;
  FlatLists<Lit> lists_;
  std::vector<AtLeast> lifted_;
  IntegerMap<bool> isDominated_;  ///< for each binary clause that a new row implies
};

}  // namespace

FlatLists<Lit> liftCapacities(Formula& formula, Report& report) {
  return formula.cellCount() > tuning().probedCells ? FlatLists<Lit>() : CapacityLifter(formula).run(report);
}

}  // namespace lp2x::core
