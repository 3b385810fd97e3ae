// The search behind `lp2x explain`. It shrinks a set of suspect statements to a minimal one that still leaves no answer
// set.
#pragma once

#include "libtranslate/solve/search/backend.h"

namespace lp2x::core {

/// A set of statements and assumptions that is enough to leave no answer set.
struct Blame {
  Verdict verdict = Verdict::Unknown;  ///< the verdict with all suspects in force
  /// For each suspect that is to blame, the positions of its instances that take part.
  std::map<uint32_t, std::vector<uint32_t>> instances{};
  std::vector<uint32_t> assumptions{};  ///< the positions of the assumptions that take part
  bool isMinimal = false;
};

/// Each suspect has a literal for each of its instances, which holds if that is in force. This finds a subset-minimal
/// set of suspects, then one of their instances, and then one of the assumptions. The `fixed` literals always hold.
Blame blame(Inquiry inquiry, const std::vector<std::vector<Lit>>& suspects, Span<Lit> fixed, Span<Lit> assumptions,
            const Backend& backend, Report& report, const Stop& stop);

}  // namespace lp2x::core
