// One tree of unary counters for the whole sum.
#include <cmath>

#include "libtranslate/base/sums.h"
#include "libtranslate/encode/weights/counter.h"
#include "libtranslate/encode/weights/weights.h"

namespace lp2x::core {
namespace {

std::vector<Lit> encodeByCounter(Formula& formula, const Thresholds& wanted, SharedSums& /*shared*/) {
  const Counter sum = countTerms(formula, {wanted.bounds.back(), wanted.onlyIf, wanted.whenever}, wanted.terms);
  std::vector<Lit> reached;
  for (const Weight bound : wanted.bounds) reached.push_back(atLeast(sum, bound));
  return reached;
}

double estimateCounter(const Thresholds& wanted) {
  const auto unit = static_cast<double>(commonDivisor(wanted.terms));
  const auto size = static_cast<double>(wanted.terms.size());
  const double meanWeight = static_cast<double>(totalWeight(wanted.terms)) / size;
  const auto cap = static_cast<double>(wanted.bounds.back());
  double clauses = 0;
  for (size_t half = 1; half < wanted.terms.size(); half *= 2) {
    const auto terms = static_cast<double>(half);
    const double values = std::min(std::exp2(terms), std::min(cap, terms * meanWeight) / unit + 1);
    clauses += size / (2 * terms) * values * values;
  }
  return wanted.onlyIf && wanted.whenever ? 2 * clauses : clauses;
}

}  // namespace

const WeightEncoding kCounter{"counter", estimateCounter, encodeByCounter};

}  // namespace lp2x::core
