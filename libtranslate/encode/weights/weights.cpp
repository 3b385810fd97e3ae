#include "libtranslate/encode/weights/weights.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/named.h"
#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/size_limit.h"

namespace lp2x::core {
namespace {

/// The constraints over one sum, turned so that the bounds are low: counting stops at the highest bound.
class SumConstraints {
 public:
  SumConstraints(Span<WeightedLit> terms, Span<Linear> linears, Helpers helpers = Helpers::Free)
      : terms_(terms.begin(), terms.end()), linears_(linears.begin(), linears.end()), helpers_(helpers) {
    const Weight total = totalWeight(terms);
    Weight highest = 0;
    Weight highestIfFlipped = 0;
    for (const Linear& linear : linears_) {
      highest = std::max(highest, threshold(linear));
      highestIfFlipped = std::max(highestIfFlipped, total + 1 - threshold(linear));
    }
    if (highest <= highestIfFlipped) return;
    for (WeightedLit& term : terms_) term.lit = ~term.lit;
    for (Linear& linear : linears_) {
      linear.relation = linear.relation == Relation::AtMost ? Relation::AtLeast : Relation::AtMost;
      linear.bound = total - linear.bound;
    }
  }

  Thresholds thresholds() const {
    Thresholds wanted{terms_, {}, helpers_ == Helpers::Defined, helpers_ == Helpers::Defined};
    for (const Linear& linear : linears_) {
      wanted.bounds.push_back(threshold(linear));
      (linear.relation == Relation::AtLeast ? wanted.onlyIf : wanted.whenever) = true;
    }
    sortUnique(wanted.bounds);
    return wanted;
  }

  bool isAtMostOne() const {
    const Linear& linear = linears_[0];
    const auto fitsOnce = [&](WeightedLit term) {
      return term.weight <= linear.bound && 2 * term.weight > linear.bound;
    };
    return linears_.size() == 1 && linear.relation == Relation::AtMost &&
           std::all_of(terms_.begin(), terms_.end(), fitsOnce);
  }

  void encodeAsAtMostOne(Formula& formula) const {
    std::vector<Lit> lits;
    for (const WeightedLit term : terms_) lits.push_back(term.lit);
    addAtMostOne(formula, linears_[0].condition, lits, helpers_);
  }

  void encode(Formula& formula, const WeightEncoding& encoding, SharedSums& shared) const {
    const Thresholds wanted = thresholds();
    const std::vector<Lit> reached = encoding.encode(formula, wanted, shared);
    for (const Linear& linear : linears_) {
      const auto bound = std::lower_bound(wanted.bounds.begin(), wanted.bounds.end(), threshold(linear));
      LP2X_ASSERT(reached.size() == wanted.bounds.size() && *bound == threshold(linear));
      const Lit lit = reached[static_cast<size_t>(bound - wanted.bounds.begin())];
      formula.addClause({~linear.condition, lit.flippedIf(linear.relation == Relation::AtMost)});
    }
  }

 private:
  static Weight threshold(const Linear& linear) { return linear.bound + (linear.relation == Relation::AtMost ? 1 : 0); }

  std::vector<WeightedLit> terms_;
  std::vector<Linear> linears_;
  const Helpers helpers_;
};

bool isKept(Span<WeightedLit> terms, Span<Linear> linears, const NativeLinears& native) {
  if (totalWeight(terms) > native.heaviestTotal) return false;
  if (native.clausesPerTerm == 0) return true;
  const SumConstraints constraints(terms, linears);
  const Thresholds wanted = constraints.thresholds();
  return chooseWeightEncoding(wanted).estimate(wanted) >
         native.clausesPerTerm * static_cast<double>(terms.size() * linears.size());
}

/// Which sums get adders after all, so that the whole formula keeps to its budget: those that save the most by that.
std::vector<bool> sumsOverBudget(const Formula& formula, const FlatLists<Linear>& bySum, Span<uint32_t> sums) {
  std::vector<std::pair<double, uint32_t>> savings;
  double excess = -tuning().allSumsSpare;
  for (const uint32_t sum : sums) {
    excess -= tuning().allSumsClauses * static_cast<double>(formula.sums[sum].size());
    const SumConstraints constraints(formula.sums[sum], bySum[sum]);
    if (constraints.isAtMostOne()) continue;
    const Thresholds wanted = constraints.thresholds();
    const double clauses = chooseWeightEncoding(wanted).estimate(wanted);
    excess += clauses;
    // The other estimates are upper bounds, so a small saving may be none.
    if (const double adders = kAdder.estimate(wanted); clauses > 4 * adders)
      savings.emplace_back(clauses - adders, sum);
  }
  std::sort(savings.rbegin(), savings.rend());
  std::vector<bool> isOver(bySum.size());
  for (const auto& [saving, sum] : savings) {
    if (excess <= 0) break;
    isOver[sum] = true;
    excess -= saving;
  }
  return isOver;
}

}  // namespace

double estimateClauses(Span<WeightedLit> terms, Span<Linear> linears) {
  constexpr double kClausesPerMember = 3;
  const SumConstraints constraints(terms, linears);
  if (constraints.isAtMostOne()) return kClausesPerMember * static_cast<double>(terms.size());
  const Thresholds wanted = constraints.thresholds();
  return chooseWeightEncoding(wanted).estimate(wanted);
}

const WeightEncoding& chooseWeightEncoding(const Thresholds& wanted) {
  const double affordable =
      tuning().propagatingSumSpare + tuning().propagatingSumClauses * static_cast<double>(wanted.terms.size());
  const auto sameWeight = [&](WeightedLit term) { return term.weight == wanted.terms[0].weight; };
  const WeightEncoding& exact = std::all_of(wanted.terms.begin(), wanted.terms.end(), sameWeight) ? kCounter : kBdd;
  return exact.estimate(wanted) <= affordable ? exact : kAdder;
}

const WeightEncoding* findWeightEncoding(SumEncoding kind) {
  const std::array<const WeightEncoding*, 5> encodings{nullptr, &kCounter, &kBdd, &kRadix, &kAdder};
  return encodings.at(static_cast<size_t>(kind));
}

void encodeLinears(Formula& formula, const WeightEncoding* encoding, const NativeLinears& native, uint64_t clauseLimit,
                   Helpers helpers) {
  const FlatLists<Linear> bySum = formula.linearsBySum();
  std::vector<uint32_t> encoded;
  std::vector<bool> isEncoded(bySum.size());
  double estimate = 0;
  for (const uint32_t sum : upTo(bySum.size())) {
    if (bySum[sum].empty() || isKept(formula.sums[sum], bySum[sum], native)) continue;
    isEncoded[sum] = true;
    encoded.push_back(sum);
    if (encoding != nullptr)
      estimate += encoding->estimate(SumConstraints(formula.sums[sum], bySum[sum], helpers).thresholds());
  }
  if (encoding != nullptr) checkSizeLimit("--weights", encoding->name, estimate, clauseLimit);

  eraseIf(formula.linears, [&](const Linear& linear) { return isEncoded[linear.sum]; });
  const std::vector<bool> isOverBudget = sumsOverBudget(formula, bySum, encoded);
  SharedSums shared;
  for (const uint32_t sum : encoded) {
    const SumConstraints constraints(formula.sums[sum], bySum[sum], helpers);
    if (formula.legend) formula.startHelpers({Purpose::kPartialSum, formula.litsOf(bySum[sum][0])});
    if (encoding != nullptr) {
      constraints.encode(formula, *encoding, shared);
    } else if (constraints.isAtMostOne()) {
      constraints.encodeAsAtMostOne(formula);
    } else {
      constraints.encode(formula, isOverBudget[sum] ? kAdder : chooseWeightEncoding(constraints.thresholds()), shared);
    }
  }
}

}  // namespace lp2x::core
