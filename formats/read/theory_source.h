// Source for clingo-dl and clingcon, made ready for a plain grounder.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "formats/read/source_tokens.h"

namespace lp2x::core {

/// `&sum(__at("FILE:LINE")){...}` is a `&sum` that tells where it stands. In a body it is `__at(body,"FILE:LINE")`, so
/// that a grounder never takes an atom of a body for one of a head.
constexpr std::string_view kLocationFunction = "__at";

/// Holds the terms that `rewriteSource` adds to an element.
constexpr std::string_view kPositionFunction = "__nth";

/// The #theory block that the two systems add.
std::string theoryDefinition();

/// Also under the names that the two systems give it after its place.
bool isOurTheoryAtom(std::string_view name);

/// For the tokens before and after an ampersand: whether it starts an atom of the two systems.
bool opensTheoryAtom(std::string_view previous, SourceTokens following);

struct Rewriting {
  std::function<std::string(const std::string&)> pathFor;  ///< replaces an included path
  std::string fileName;                                    ///< for the locations of the atoms; empty for none
  bool takesAtoms = true;                                  ///< otherwise only the paths change
};

/// A grounder keeps one of equal elements, while clingcon counts each. So, as there, a pool in a condition makes
/// several elements, and each gets its position and the variables of its condition as further terms. Lines stay.
std::string rewriteSource(std::string_view source, const Rewriting& rewriting);

/// A grounder's message about rewritten source, without the locations in its atoms.
std::string withoutLocations(std::string message);

}  // namespace lp2x::core
