#include "libtranslate/encode/gates.h"

#include <array>

namespace lp2x::core {
namespace {

/// Sorting puts constants first.
std::array<Lit, 3> sorted(Lit a, Lit b, Lit c) {
  std::array<Lit, 3> lits{a, b, c};
  std::sort(lits.begin(), lits.end());
  return lits;
}

}  // namespace

Lit andGate(Formula& formula, Lit a, Lit b) {
  if (a == kFalse || b == kFalse || a == ~b) return kFalse;
  if (a == kTrue || a == b) return b;
  if (b == kTrue) return a;
  const Lit out = formula.addVariable();
  formula.addClause({~out, a});
  formula.addClause({~out, b});
  formula.addClause({out, ~a, ~b});
  return out;
}

Lit xorGate(Formula& formula, Lit a, Lit b, Lit c) {
  const auto [x, y, z] = sorted(a, b, c);
  if (y.constant()) return z.flippedIf(x != y);
  const Lit out = formula.addVariable();
  for (const bool flipX : {false, true}) {
    for (const bool flipY : {false, true}) {
      for (const bool flipZ : {false, true}) {
        const bool odd = (flipX != flipY) != flipZ;
        formula.addClause({x.flippedIf(flipX), y.flippedIf(flipY), z.flippedIf(flipZ), out.flippedIf(!odd)});
      }
    }
  }
  return out;
}

Lit majorityGate(Formula& formula, Lit a, Lit b, Lit c) {
  const auto [x, y, z] = sorted(a, b, c);
  if (x == kFalse) return andGate(formula, y, z);
  if (x == kTrue) return ~andGate(formula, ~y, ~z);
  const Lit out = formula.addVariable();
  for (const auto& [first, second] : {std::pair(x, y), std::pair(x, z), std::pair(y, z)}) {
    formula.addClause({out, ~first, ~second});
    formula.addClause({~out, first, second});
  }
  return out;
}

}  // namespace lp2x::core
