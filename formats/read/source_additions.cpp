#include "formats/read/source_additions.h"

#include <fmt/format.h>

#include "formats/io/scanner.h"
#include "formats/read/source_statements.h"
#include "libtranslate/program/named_atoms.h"

namespace lp2x::core {
namespace {

/// Externals get their values by statements, which all versions write without a solver.
constexpr std::string_view kIncmodeMain = R"(
#program check(t). #external query(t).
#program __lp2x_ask(t). #external query(t). [true]
#program __lp2x_release(t). #external query(t). [release]
#script (python)
def main(control):
    from clingo import Number
    imax, step = control.get_const("imax"), 0
    while imax is None or not str(imax).isdigit() or step < imax.number:
        now = [Number(step)]
        first = [("step", now), ("__lp2x_release", [Number(step - 1)])] if step > 0 else [("base", [])]
        control.ground(first + [("check", now)])
        control.ground([("__lp2x_ask", now)])
        control.solve()
        step += 1
#end.
)";

/// Returns the signature of the atom with which the tokens start.
std::optional<Vocabulary::Signature> signatureAt(Tokens tokens) {
  size_t end = std::min<size_t>(!tokens.empty() && tokens[0] == "-" ? 2 : 1, tokens.size());
  for (int depth = 0; end < tokens.size() && (depth > 0 || tokens[end] == "(");) depth += depthChangeOf(tokens[end++]);
  const std::optional<std::string> signature = signatureOfAtom(tokens.first(end));
  if (!signature) return std::nullopt;
  const size_t slash = signature->rfind('/');
  return Vocabulary::Signature(signature->substr(0, slash), std::stoul(signature->substr(slash + 1)));
}

}  // namespace

void Vocabulary::addFrom(std::string_view source) {
  SourceTokens tokens(source);
  for (std::vector<std::string_view> statement; !(statement = nextStatement(tokens)).empty();) {
    for (const uint32_t at : upTo(statement.size())) {
      if (statement[at] == "not") {
        if (const std::optional<Signature> atom = signatureAt(Tokens(statement).after(at + 1))) negated.insert(*atom);
      } else if (signatureOfAtom({statement[at]})) {
        identifiers.emplace(statement[at]);
        if (at > 0 && statement[at - 1] == "-") identifiers.insert("-" + std::string(statement[at]));
      }
    }
    if (statement[0] != "#show" || statement.size() < 2) continue;
    const Tokens shownPart = Tokens(statement).slice(1, statement.size() - 1);
    const std::vector<Tokens> parts = splitAt(shownPart, "/");
    const std::optional<int64_t> arity =
        parts.size() == 2 && signatureOfAtom(parts[0]) ? parseInteger(textOf(parts[1])) : std::nullopt;
    if (!shown && (arity || parts.empty())) shown.emplace();
    if (shown && arity) shown->emplace(withoutBlanks(textOf(parts[0])), *arity);
  }
}

std::string namingStatements(const std::vector<std::string>& atoms, const Vocabulary& vocabulary) {
  const std::set<std::string>& identifiers = vocabulary.identifiers;
  std::set<Vocabulary::Signature> signatures;
  for (const std::string& atom : atoms) {
    const std::optional<Vocabulary::Signature> signature = signatureAt(tokensOf(atom));
    if (!signature || identifiers.empty()) continue;
    const auto isNearer = [&](const std::string& a, const std::string& b) {
      return editDistance(signature->first, a) < editDistance(signature->first, b);
    };
    const std::string& name = *std::min_element(identifiers.begin(), identifiers.end(), isNearer);
    for (size_t arity = std::max<size_t>(signature->second, 1) - 1; arity <= signature->second + 1; ++arity)
      signatures.emplace(name, arity);
  }
  std::string text;
  for (const auto& [name, arity] : signatures)
    text +=
        fmt::format("#defined {0}/{1}. #show {2}({3},t) : {3}.\n", name, arity, kNameFunction, patternOf(name, arity));
  return text;
}

std::string incmodeStatements(bool runsPython) {
  return fmt::format("#program base. #show {}({}(imin,istop),0).\n{}", kNameFunction, kStopFunction,
                     runsPython ? kIncmodeMain : "");
}

std::string lateAtomStatements(const Vocabulary& vocabulary) {
  std::string text = "#program check(t).\n";
  for (const auto& [name, arity] : vocabulary.negated) {
    const std::string atom = patternOf(name, arity);
    const std::string other = name[0] == '-' ? name.substr(1) : "-" + name;
    text += fmt::format("#defined {}/{}. ", name, arity);
    if (!vocabulary.shown || vocabulary.shown->count({name, arity}) > 0)
      text += fmt::format("#show {0}({1},t) : {1}.\n", kShowFunction, atom);
    if (vocabulary.identifiers.count(other) > 0)
      text += fmt::format("#defined {}/{}. :- {}, {}.\n", other, arity, atom, patternOf(other, arity));
  }
  return text;
}

}  // namespace lp2x::core
