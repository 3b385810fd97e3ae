// A quick scan of ASP source finds what must be known before it is ground: which grounder can run it, and whether it
// needs a #theory or several steps.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lp2x/io.h"

namespace lp2x::core {

struct ScriptLanguages {
  bool python = false;
  bool lua = false;

  bool covers(ScriptLanguages needed) const { return (python || !needed.python) && (lua || !needed.lua); }
};

struct SourceFacts {
  bool hasTheoryAtoms = false;  ///< the sources use theory atoms of clingo-dl or clingcon
  /// True if a #theory of the sources defines an atom with the name of one of those.
  bool definesTheoryAtoms = false;
  /// Maps each such name to its #theory, unless that is the one of clingo-dl, clingcon or clingo-lpx.
  std::map<std::string, std::string> redefinedAtoms{};
  bool includesBuiltIn = false;  ///< the sources include a built-in file such as <incmode>
  ScriptLanguages scripts{};
  ScriptLanguages mains{};  ///< the languages of the scripts that define a `main`
  /// True if a script may use its Control for more than adding rules, or if its `main` is defined elsewhere.
  bool scriptMayChangeAnswers = false;
  bool scriptReadsResults = false;
  std::vector<std::string> includes{};

  std::vector<std::string> redefinedNames() const;
};

/// Adds the facts about one more file to those about the files before it.
void scanSource(std::string_view source, SourceFacts& facts);

SourceLikeness likenessOfText(std::string_view text);

}  // namespace lp2x::core
