// Shrinks an unsatisfiable core to a subset-minimal one, on any engine.
#pragma once

#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

struct ShrunkCore {
  Verdict verdict;  ///< the verdict under all the literals
  /// After Unsatisfiable, the ascending positions of candidates that are enough for that.
  std::vector<uint32_t> positions{};
  bool isMinimal = false;  ///< false if the engine was stopped
};

/// Finds a subset-minimal set of the candidates that leaves no model in which the fixed literals hold.
ShrunkCore findCore(Engine& engine, Span<Lit> fixed, Span<Lit> candidates);

}  // namespace lp2x::core
