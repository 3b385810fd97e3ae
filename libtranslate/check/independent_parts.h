// The check of minimality looks for a smaller model of the reduct, and one question about all atoms would take
// quadratic time. So the atoms that a smaller model may lack are split into parts, such that no rule that can derive
// one of them has another part's atom in its head or positive body. If there is a smaller model, there is then one that
// differs in a single part.
#pragma once

#include "libtranslate/program/rules.h"

namespace lp2x::core {

struct IndependentParts {
  FlatLists<Atom> atoms;
  FlatLists<uint32_t> rules;  ///< for each part, the positions of the rules with one of its atoms in their head
};

/// Splits the atoms of the model that are not `kept`.
IndependentParts independentParts(const Rules& rules, const Model& model, const Table<Atom, bool>& kept);

}  // namespace lp2x::core
