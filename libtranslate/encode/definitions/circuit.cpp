#include "libtranslate/encode/definitions/circuit.h"

namespace lp2x::core {

Lit Circuit::orBoth(Lit a, Lit b, Lit c) {
  if (c < b) std::swap(b, c);
  if (a == kTrue || b == kFalse || c == kFalse || b == ~c || a == b || a == c) return a;
  if (b == kTrue || b == c) return a == kFalse ? c : either(a, c);
  const auto [id, isNew] = inputs_.intern({a, b, c});
  if (isNew) {
    const Lit out = outputs_.emplace_back(formula_.addVariable());
    formula_.addClause({out, ~a});
    formula_.addClause({out, ~b, ~c});
    formula_.addClause({~out, a, b});
    formula_.addClause({~out, a, c});
  }
  return outputs_[id];
}

Lit Circuit::reaches(std::vector<WeightedLit> terms, Weight bound) {
  const Sum sum = formula_.addSum(terms);
  if (bound <= sum.offset || bound > sum.offset + sum.total) return kTrue.flippedIf(bound > sum.offset);
  const Lit out = formula_.addVariable();
  formula_.addLinear(out, sum, Relation::AtLeast, bound);
  formula_.addLinear(~out, sum, Relation::AtMost, bound - 1);
  return out;
}

}  // namespace lp2x::core
