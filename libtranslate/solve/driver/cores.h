#pragma once

#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

struct ShrunkCore {
  Verdict verdict;                    ///< under all the literals
  std::vector<uint32_t> positions{};  ///< ascending; after Unsatisfiable, of candidates that are enough for that
  bool isMinimal = false;             ///< false if the engine was stopped
};

/// A subset-minimal set of the candidates that leaves no model in which the fixed literals hold.
ShrunkCore findCore(Engine& engine, Span<Lit> fixed, Span<Lit> candidates);

}  // namespace lp2x::core
