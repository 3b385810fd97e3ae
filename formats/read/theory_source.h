// clingo-dl and clingcon add a #theory to a program, and rewrite its theory atoms before they ground it. This file does
// the same to the source text, so that a plain grounder can ground such programs.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "formats/read/source_tokens.h"

namespace lp2x::core {

/// `&sum(__at("FILE:LINE")){...}` is a `&sum` that tells where it stands. In a body it is `__at(body,"FILE:LINE")`, so
/// that a grounder never takes an atom of a body for one of a head.
constexpr std::string_view kLocationFunction = "__at";

/// The name of the function that holds the terms which `rewriteSource` adds to an element.
constexpr std::string_view kPositionFunction = "__nth";

/// Returns the #theory block that clingo-dl and clingcon would add.
std::string theoryDefinition();

/// True for the atoms of clingo-dl and clingcon, also under the names that they give an atom in a head or a body.
bool isOurTheoryAtom(std::string_view name);

/// True if the ampersand between `previous` and `following` starts an atom of clingo-dl or clingcon.
bool opensTheoryAtom(std::string_view previous, SourceTokens following);

struct Rewriting {
  std::function<std::string(const std::string&)> pathFor;  ///< replaces an included path
  std::string fileName;                                    ///< for the locations of the atoms; empty for none
  bool takesAtoms = true;                                  ///< if false, only the included paths change
};

/// A grounder keeps only one of several equal elements, while clingcon counts each. So, as in clingcon, a pool in a
/// condition makes several elements, and each gets its position and the variables of its condition as further terms.
/// Each statement stays on its line.
std::string rewriteSource(std::string_view source, const Rewriting& rewriting);

/// Removes the added locations from a grounder's message about rewritten source.
std::string withoutLocations(std::string message);

}  // namespace lp2x::core
