// What must be known of ASP source before a grounder gets it.
#pragma once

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
  bool definesTheory = false;
  bool includesBuiltIn = false;  ///< such as <incmode>
  ScriptLanguages scripts{};
  ScriptLanguages mains{};  ///< of the scripts that define a main
  std::vector<std::string> includes{};
};

/// Adds to what is known of the files before it.
void scanSource(std::string_view source, SourceFacts& facts);

SourceLikeness likenessOfText(std::string_view text);

}  // namespace lp2x::core
