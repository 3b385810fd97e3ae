// What must be known of ASP source before a grounder gets it.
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
  bool hasTheoryAtoms = false;  ///< of clingo-dl and clingcon
  /// Whether a #theory defines an atom with the name of one of those.
  bool definesTheoryAtoms = false;
  /// For each such name whose #theory is not that of clingo-dl, clingcon or clingo-lpx, the name of that #theory.
  std::map<std::string, std::string> redefinedAtoms{};
  bool includesBuiltIn = false;  ///< such as <incmode>
  ScriptLanguages scripts{};
  ScriptLanguages mains{};  ///< of the scripts that define a main
  /// Whether a script may change the answers through the Control, by more than its program, or its main is elsewhere.
  bool scriptMayChangeAnswers = false;
  bool scriptReadsResults = false;
  std::vector<std::string> includes{};

  std::vector<std::string> redefinedNames() const;
};

/// Adds to what is known of the files before it.
void scanSource(std::string_view source, SourceFacts& facts);

SourceLikeness likenessOfText(std::string_view text);

}  // namespace lp2x::core
