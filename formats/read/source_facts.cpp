#include "formats/read/source_facts.h"

#include "formats/io/scanner.h"
#include "formats/read/source_tokens.h"
#include "formats/read/theory_source.h"
#include "libtranslate/base/span.h"

namespace lp2x::core {
namespace {

bool definesMain(std::string_view script, const std::string& keyword) {
  return contains(script, keyword + "main(") || contains(script, keyword + "main (") || contains(script, "import main");
}

}  // namespace

void scanSource(std::string_view source, SourceFacts& facts) {
  if (!contains(source, "&") && !contains(source, "#include") && !contains(source, "#script") &&
      !contains(source, "#theory")) {
    return;
  }
  SourceTokens tokens(source);
  std::string_view previous;
  for (std::string_view token = tokens.next(); !token.empty(); previous = std::exchange(token, tokens.next())) {
    facts.definesTheory = facts.definesTheory || token == "#theory";
    if (token == "&" && opensTheoryAtom(previous, tokens)) facts.hasTheoryAtoms = true;
    if (token == "#include" && tokens.peek() == "<") facts.includesBuiltIn = true;
    if (token == "#include" && startsWith(tokens.peek(), "\"")) facts.includes.push_back(unquoted(tokens.next()));
    if (startsWith(token, "#script")) {
      const std::string_view opening = token.substr(0, token.find(')'));
      facts.scripts = {facts.scripts.python || contains(opening, "python"),
                       facts.scripts.lua || contains(opening, "lua")};
      facts.mains = {facts.mains.python || (contains(opening, "python") && definesMain(token, "def ")),
                     facts.mains.lua || (contains(opening, "lua") && definesMain(token, "function "))};
    }
  }
}

SourceLikeness likenessOfText(std::string_view text) {
  SourceTokens tokens(text);
  std::string_view last = ".";
  bool hasRules = false;
  for (std::string_view token = tokens.next(); !token.empty(); last = std::exchange(token, tokens.next())) {
    if (last == "." && (token == "ANSWER" || token == "Answer")) return SourceLikeness::None;
    hasRules = hasRules || token[0] == '#' || Span<std::string_view>({":", "{", "&"}).contains(token) ||
               (token == "." && last == ".");
  }
  if (last != "." && last != "]") return SourceLikeness::None;
  return hasRules ? SourceLikeness::Rules : SourceLikeness::OnlyFacts;
}

}  // namespace lp2x::core
