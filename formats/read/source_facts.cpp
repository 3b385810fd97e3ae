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

bool mentionsAny(std::string_view script, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return contains(script, word); });
}

void scanScript(std::string_view script, SourceFacts& facts) {
  const std::string_view opening = script.substr(0, script.find(')'));
  facts.scripts = {facts.scripts.python || contains(opening, "python"), facts.scripts.lua || contains(opening, "lua")};
  facts.mains = {facts.mains.python || (contains(opening, "python") && definesMain(script, "def ")),
                 facts.mains.lua || (contains(opening, "lua") && definesMain(script, "function "))};
  facts.scriptMayChangeAnswers =
      facts.scriptMayChangeAnswers ||
      mentionsAny(script, {"add_clause", "add_nogood", "register_propagator", "remove_minimize", "remove_project",
                           "replace_project", "import main"});
  facts.scriptReadsResults =
      facts.scriptReadsResults || mentionsAny(script, {"on_model", "on_finish", "on_core", "on_last", "on_unsat",
                                                       "statistics", "yield", "async", "configuration", "satisfiable"});
}

/// Reads what follows #theory. A definition counts as a copy of that of one of the three systems if it has the name of
/// one of theirs, past or present, and their subtraction and their relation <=.
void scanTheory(SourceTokens& tokens, SourceFacts& facts) {
  const std::string_view name = tokens.next();
  std::vector<std::string_view> atoms;
  bool subtracts = false;
  bool compares = false;
  std::string_view token = tokens.next();
  for (int depth = token == "{" ? 1 : 0; depth > 0 && !(token = tokens.next()).empty();) {
    depth += token == "{" ? 1 : token == "}" ? -1 : 0;
    if (depth == 1 && token == "&" && isOurTheoryAtom(tokens.peek())) atoms.push_back(tokens.peek());
    subtracts = subtracts || token == "-";
    compares = compares || (token == "<" && tokens.peek() == "=");
  }
  const bool isCopy =
      Span<std::string_view>({"dl", "difference", "cp", "csp", "lp", "lp2x"}).contains(name) && subtracts && compares;
  for (const std::string_view atom : atoms) {
    facts.definesTheoryAtoms = true;
    // Nobody else calls an atom __diff_h.
    if (!isCopy && !startsWith(atom, "__")) facts.redefinedAtoms.emplace(atom, name);
  }
}

}  // namespace

std::vector<std::string> SourceFacts::redefinedNames() const {
  std::vector<std::string> names;
  for (const auto& [atom, theory] : redefinedAtoms) names.push_back(atom);
  return names;
}

void scanSource(std::string_view source, SourceFacts& facts) {
  if (!contains(source, "&") && !contains(source, "#include") && !contains(source, "#script") &&
      !contains(source, "#theory")) {
    return;
  }
  SourceTokens tokens(source);
  std::string_view previous;
  for (std::string_view token = tokens.next(); !token.empty(); previous = std::exchange(token, tokens.next())) {
    if (token == "#theory") scanTheory(tokens, facts);
    if (token == "&" && opensTheoryAtom(previous, tokens)) facts.hasTheoryAtoms = true;
    if (token == "#include" && tokens.peek() == "<") facts.includesBuiltIn = true;
    if (token == "#include" && startsWith(tokens.peek(), "\"")) facts.includes.push_back(unquoted(tokens.next()));
    if (startsWith(token, "#script")) scanScript(token, facts);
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
