// The polynomial watchdog (Bailleux, Boufkhad and Roussel): a unary counter for each bit of the weights, which passes
// half of its count on to the next. Unlike adders it is monotone, so it may stand inside a positive loop.
#include "libtranslate/encode/weights/counter.h"
#include "libtranslate/encode/weights/weights.h"

namespace lp2x::core {
namespace {

int highestBit(Span<WeightedLit> terms) {
  int bit = 0;
  for (const WeightedLit term : terms) {
    while ((term.weight >> (bit + 1)) != 0) ++bit;
  }
  return bit;
}

Lit reaches(Formula& formula, const Thresholds& wanted, Weight bound) {
  const int top = highestBit(wanted.terms);
  // The padding makes the bound a multiple of the top bit, so that the last counter alone decides.
  const Weight needed = ((bound - 1) >> top) + 1;
  const Weight padding = (needed << top) - bound;
  Counter carry{{kTrue, 0}};
  std::vector<WeightedLit> column;
  for (int bit = 0;; ++bit) {
    column.clear();
    if (((padding >> bit) & 1) != 0) column.push_back({kTrue, 1});
    for (const WeightedLit term : wanted.terms) {
      if (((term.weight >> bit) & 1) != 0) column.push_back({term.lit, 1});
    }
    const Counting counting{needed << (top - bit), wanted.onlyIf, wanted.whenever};
    const Counter sum = addCounters(formula, counting, countTerms(formula, counting, column), carry);
    if (bit == top) return atLeast(sum, needed);
    carry.clear();
    for (size_t even = 0; even < sum.size(); even += 2) carry.push_back({sum[even].lit, sum[even].weight / 2});
  }
}

std::vector<Lit> encodeByRadix(Formula& formula, const Thresholds& wanted, SharedSums& /*shared*/) {
  std::vector<Lit> reached;
  for (const Weight bound : wanted.bounds) reached.push_back(reaches(formula, wanted, bound));
  return reached;
}

double estimateRadix(const Thresholds& wanted) {
  const auto size = static_cast<double>(wanted.terms.size());
  return static_cast<double>(wanted.bounds.size()) * (highestBit(wanted.terms) + 1) * size * size;
}

}  // namespace

const WeightEncoding kRadix{"radix", estimateRadix, encodeByRadix};

}  // namespace lp2x::core
