#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// In no model is the sum above `below` and under `above`.
struct Gap {
  Span<NumberTerm> terms;
  Weight below;
  Weight above;
};

/// Those that two neighbouring inequalities under opposite conditions leave, as a hole in a domain and a disequality
/// do.
inline std::vector<Gap> gapsOf(Span<Inequality> inequalities) {
  const auto isOpposite = [](const NumberTerm& a, const NumberTerm& b) {
    return a.variable == b.variable && a.factor == -b.factor;
  };
  std::vector<Gap> gaps;
  for (size_t next = 1; next < inequalities.size(); ++next) {
    const bool isFlipped = inequalities[next].terms[0].factor > 0;
    const Inequality& low = inequalities[isFlipped ? next : next - 1];
    const Inequality& high = inequalities[isFlipped ? next - 1 : next];
    if (low.condition == ~high.condition && low.bound + 1 < -high.bound &&
        std::equal(low.terms.begin(), low.terms.end(), high.terms.begin(), high.terms.end(), isOpposite)) {
      gaps.push_back({low.terms, low.bound, -high.bound});
    }
  }
  return gaps;
}

}  // namespace lp2x::core
