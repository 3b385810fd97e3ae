#pragma once

#include "libtranslate/program/rules.h"

namespace lp2x::core {

/// The atoms that a smaller model may lack, split so that no rule that can derive one of them has another part's atom
/// in its head or positive body. So if there is a smaller model, there is one that differs in a single part. One
/// question about them all would take quadratic time.
struct IndependentParts {
  FlatLists<Atom> atoms;
  FlatLists<uint32_t> rules;  ///< the positions of those with an atom of the part in their head
};

/// For the atoms of the model that are not `kept`.
IndependentParts independentParts(const Rules& rules, const Model& model, const Table<Atom, bool>& kept);

}  // namespace lp2x::core
