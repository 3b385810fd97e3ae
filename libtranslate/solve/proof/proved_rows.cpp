#include "libtranslate/solve/proof/proved_rows.h"

#include <cmath>

#include "libtranslate/base/sums.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/reduce/reduce.h"
#include "libtranslate/solve/relaxation/linear_relaxations.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {

/// Each member of a clique or of a lifted implication falsifies the others by propagation, which is all that the proof
/// needs to count them.
ProvedRows::ProvedRows(const Formula& solved, PlainFormula& formula, ProofLog& log)
    : formula_(formula), log_(log), atomCount_(solved.atomCount) {
  Formula tight;
  tight.append(solved);
  splitGroups(tight);
  mergeExclusivePairs(tight, Cliques::Maximal);
  liftImplications(tight);
  for (const Span<Lit> clause : tight.clauses) addClause(clause);
  for (const Linear& linear : tight.linears) {
    if (!isGroup(tight, linear)) continue;
    AtLeast group{{}, -1};
    for (const Lit lit : tight.litsOf(linear)) group.terms.push_back({lit, 1});
    group.needed += totalWeight(group.terms);
    rows_.push_back({std::move(group), Source::Group});
  }
  for (const uint32_t position : upTo(formula.rows().size())) {
    AtLeast row{formula.rows()[position].terms, formula.rows()[position].bound};
    for (WeightedLit& term : row.terms) term.lit = formula.inSolver(term.lit);
    row.needed -= normalizeSum(row.terms);
    // The clauses and groups above say what such a row does.
    const auto isEnough = [&](WeightedLit term) { return term.weight >= row.needed; };
    const bool isCounted = heaviestWeight(row.terms) == 1 && row.needed + 1 >= totalWeight(row.terms);
    if (!isCounted && !std::all_of(row.terms.begin(), row.terms.end(), isEnough))
      rows_.push_back({std::move(row), Source::Axiom, position});
  }
}

uint32_t ProvedRows::add(AtLeast constraint, Step step, std::vector<Step> units) {
  rows_.push_back({std::move(constraint), Source::Given, step, std::move(units)});
  return size() - 1;
}

uint32_t ProvedRows::addClause(Span<Lit> clause) {
  rows_.push_back({AtLeast::oneOf(clause), Source::Clause});
  return size() - 1;
}

Step ProvedRows::stepOf(Entry& row) {
  std::vector<Lit> lits;
  for (const WeightedLit term : row.constraint.terms)
    lits.push_back(formula_.inProof(term.lit).flippedIf(row.source == Source::Group));
  if (row.source == Source::Clause) row.step = log_.clause(lits);
  if (row.source == Source::Group) row.step = log_.atMostOne(lits);
  if (row.source == Source::Axiom) {
    PlainFormula::Row& axiom = formula_.rows()[static_cast<size_t>(row.step)];
    formula_.rewrite(axiom);
    row.step = axiom.step;
  }
  row.source = Source::Given;
  return row.step;
}

ProvedRows::Combination ProvedRows::combine(Span<std::pair<uint32_t, double>> factors) const {
  constexpr double kLargestTotal = 1e17;
  constexpr double kLargestFactor = 1e9;
  double magnitude = 0;
  double largest = 0;
  for (const auto& [row, factor] : factors) {
    magnitude += factor * static_cast<double>(totalWeight((*this)[row].terms) + std::abs((*this)[row].needed));
    largest = std::max(largest, factor);
  }
  if (!std::isfinite(magnitude) || magnitude <= 0) return {};
  const double scale = std::min(kLargestTotal / magnitude, kLargestFactor / largest);

  Combination combination;
  AtLeast& sum = combination.sum;
  for (const auto& [row, exact] : factors) {
    const Weight factor = std::llround(exact * scale);
    if (factor <= 0) continue;
    combination.factors.emplace_back(row, factor);
    sum.needed += factor * (*this)[row].needed;
    for (const auto [lit, weight] : (*this)[row].terms) sum.terms.push_back({lit, factor * weight});
  }
  sum.needed -= normalizeSum(sum.terms);
  return combination;
}

std::vector<Step> ProvedRows::derive(const Combination& combination) {
  std::vector<Step> steps;
  std::vector<Multiple> multiples;
  for (const auto& [row, factor] : combination.factors) {
    multiples.push_back({stepOf(rows_[row]), factor});
    steps.insert(steps.end(), rows_[row].units.begin(), rows_[row].units.end());
  }
  steps.push_back(log_.combine(multiples));
  return steps;
}

std::optional<std::vector<Lit>> ProvedRows::refute(Span<std::pair<uint32_t, double>> factors, const Trail& trail,
                                                   Span<Lit> guards) {
  Combination combination = combine(factors);
  AtLeast& sum = combination.sum;
  Weight lack = sum.needed - totalWeight(sum.terms);
  eraseIf(sum.terms, [&](WeightedLit term) { return !trail.isFalse(term.lit); });
  if ((lack += totalWeight(sum.terms)) <= 0) return std::nullopt;

  // The sum is violated even without its lightest false terms.
  std::sort(sum.terms.begin(), sum.terms.end(), [](WeightedLit a, WeightedLit b) { return a.weight < b.weight; });
  std::vector<Lit> clause(guards.begin(), guards.end());
  std::vector<Step> hints;
  for (const auto [lit, weight] : sum.terms) {
    if (trail.levelOf(lit) == 0) {
      hints.push_back(log_.stepFor({~formula_.inProof(lit)}));
    } else if ((lack -= weight) <= 0) {
      clause.push_back(lit);
    }
  }
  sortUnique(clause);
  for (const Step step : derive(combination)) hints.push_back(step);
  log_.learn(formula_.inProof(clause), hints);
  log_.forget(hints.back());
  return clause;
}

}  // namespace lp2x::core
