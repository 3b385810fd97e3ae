// Recognizes the saturation technique of Eiter and Gottlob. One atom, the spoiler, derives all atoms of the
// disjunctions, so a model with it is stable only if no way to choose among those atoms avoids it. Searching for such a
// choice gives far better refutations than unfounded sets do.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct Saturation {
  /// This formula is satisfiable under the values that a model gives the parameters exactly if the model has the
  /// spoiler and a smaller model of the reduct does not.
  Formula counterexamples;
  /// The parameters are the first variables of `counterexamples`. This table has their literals in the formula that the
  /// loops belong to.
  Table<Atom, Lit> parameters{1, kTrue};
};

/// Returns the member that derives the most atoms of the disjunctions, if that is a good part of them.
std::optional<Atom> findSpoiler(const Loops& loops);

/// True if a supported model without a counterexample can still have an unfounded set.
bool hasLoopsBesides(const Loops& loops, Atom spoiler);

/// Any member will do as the spoiler, but only one that saturates gives a small formula.
Saturation saturationOf(const Loops& loops, Atom spoiler);

}  // namespace lp2x::core
