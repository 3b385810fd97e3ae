// The evaluation of rule bodies, which the full check of stability and the check by changes share.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// A weight that is more than any body can gain.
constexpr Weight kNever = Weight{1} << 62U;

/// Returns the weight that the body lacks in the reduct before any atom is derived, or kNever if the model falsifies
/// it.
inline Weight missingIn(const Body& body, const Model& model) {
  Weight missing = 0;
  if (!body.weighted) {
    for (const Lit lit : body.lits) {
      if (!model.holds(lit)) return kNever;
      missing += lit.negative() ? 0 : 1;
    }
    return missing;
  }
  Weight present = 0;
  for (const uint32_t i : upTo(body.lits.size())) {
    if (!model.holds(body.lits[i])) continue;
    present += body.weights[i];
    missing -= body.lits[i].negative() ? body.weights[i] : 0;
  }
  return present < body.bound() ? kNever : missing + body.bound();
}

inline bool bodyHolds(const Body& body, const Model& model) { return missingIn(body, model) != kNever; }

}  // namespace lp2x::core
