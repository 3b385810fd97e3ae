#include "libtranslate/program/theory.h"

namespace lp2x::core {

void Polynomial::addIf(Lit condition, const Polynomial& part) {
  for (const NumberTerm& each : part.numberTerms) numberTerms.push_back({each.variable, each.factor, condition});
  for (const Product& each : part.products) products.push_back({each.left, each.right, each.factor, condition});
  if (condition == kTrue) {
    constant += part.constant;
  } else if (part.constant != 0) {
    terms.push_back({condition, part.constant});
  }
}

std::vector<Range> mergedIntervals(std::vector<Range> given) {
  std::sort(given.begin(), given.end(), [](Range a, Range b) { return a.least < b.least; });
  std::vector<Range> intervals;
  for (const Range range : given) {
    if (range.span() < 0) continue;
    if (intervals.empty() || intervals.back().most + 1 < range.least) intervals.push_back(range);
    intervals.back().most = std::max(intervals.back().most, range.most);
  }
  return intervals;
}

}  // namespace lp2x::core
