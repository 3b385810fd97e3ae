// A Start is a known answer from which a search begins. It speaks of the input, so each translation completes it to a
// model of its own.
#pragma once

#include "libtranslate/base/stop.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct Start {
  Model original;
  bool isAnswerSet;  ///< otherwise it is only a hint
};

/// Returns a model of the formula in which the literals hold. Where it can, that has the integers of `original`.
std::optional<Model> completeStart(const Formula& formula, Span<Lit> lits, const Model& original, const Stop& stop);

}  // namespace lp2x::core
