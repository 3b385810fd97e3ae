// A hole in a domain and a disequality both reach the formula as two inequalities under opposite conditions. This file
// recognizes such pairs, for the solvers that can use the gap between them.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// In no model is the sum strictly between `below` and `above`.
struct Gap {
  Span<NumberTerm> terms;
  Weight below;
  Weight above;
};

/// Returns the gaps that neighbouring inequalities under opposite conditions leave.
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
