#include "formats/read/source_marks.h"

#include <fmt/format.h>

#include "libtranslate/program/builder.h"

namespace lp2x::core {
namespace {

bool isName(std::string_view token) { return token != "not" && signatureOfAtom({token}); }

/// True for a statement that makes no rule of its own, but may make helpers for its conditions.
bool isDirectiveWithBody(Tokens statement) {
  if (statement[0] == "&") return Tokens({"minimize", "maximize", "show", "integer"}).contains(statement[1]);
  return (statement[0] == ":" && statement[1] == "~") ||
         Tokens({"#minimize", "#minimise", "#maximize", "#maximise", "#edge", "#heuristic"}).contains(statement[0]) ||
         (statement[0] == "#show" && statement.contains(":"));
}

bool isRule(Tokens statement) {
  return statement[statement.size() - 1] == "." &&
         (statement[0][0] != '#' || Tokens({"#count", "#sum", "#min", "#max", "#false"}).contains(statement[0]));
}

}  // namespace

std::string SourceMarks::rewrite(std::string_view source, const std::string& name) {
  named_.clear();
  SourceTokens tokens(source);
  std::string result;
  size_t copied = 0;
  size_t line = 1;
  for (std::vector<std::string_view> all; (all = nextStatement(tokens)).size() > 1;) {
    const Tokens statement = all;
    if (statement[0] == "#program") named_.clear();
    const bool isDirective = isDirectiveWithBody(statement);
    const Tokens head = statement.first(isDirective ? 0 : endOfHead(statement));
    const bool isNormal = signatureOfAtom(head).has_value();
    const bool isExternal = statement[0] == "#external";
    if (!isDirective && !isExternal && (!isRule(statement) || (isNormal && head.size() + 1 == statement.size())))
      continue;
    const size_t first = tokens.startOf(statement[0]);
    line += static_cast<size_t>(std::count(source.begin() + copied, source.begin() + first, '\n'));
    result.append(source.substr(copied, first - copied)).append(namesForHead(head));
    copied = tokens.endOf(statement[statement.size() - 1]);
    const std::string_view text = source.substr(first, copied - first);
    const bool isMarked = !isDirective && !isExternal && !isNormal;
    result += isMarked ? withMarker(statement, text) : std::string(text);
    SourceStatement noted{name, std::to_string(line), textOf(statement), isMarked};
    if (isNormal) noted.head = head[head[0] == "-" ? 1 : 0];
    for (const std::string_view token : statement.after(head.size())) noted.predicates.emplace(token);
    if (!isExternal) statements.push_back(std::move(noted));
    line += static_cast<size_t>(std::count(text.begin(), text.end(), '\n'));
  }
  return result.append(source.substr(copied));
}

/// Each name in the head is taken for a predicate. That does no harm if it is a function or a constant.
std::string SourceMarks::namesForHead(Tokens head) {
  std::string text;
  for (const uint32_t at : upTo(head.size())) {
    if (!isName(head[at])) continue;
    size_t end = at + 1;
    for (int depth = 0; end < head.size() && (depth > 0 || (end == at + 1 && head[end] == "("));)
      depth += depthChangeOf(head[end++]);
    std::string signature = signatureOfAtom(head.slice(at, end)).value_or("");
    if (signature.empty()) continue;
    if (at > 0 && head[at - 1] == "-") signature.insert(0, "-");
    if (!named_.insert(signature).second) continue;
    const size_t slash = signature.rfind('/');
    text += fmt::format("#defined {0}. #show {1}({2},0) : {2}. ", signature, kNameFunction,
                        patternOf(signature.substr(0, slash), std::stoul(signature.substr(slash + 1))));
  }
  return text;
}

std::string SourceMarks::withMarker(Tokens statement, std::string_view text) const {
  const size_t headSize = endOfHead(statement);
  const std::string_view joint = headSize + 1 == statement.size() ? " :-" : headSize + 3 == statement.size() ? "" : ";";
  return fmt::format("{0}{1} {2}({3}). #external {2}({3}). [true] #show {4}({2}({3}),0) : {2}({3}).",
                     text.substr(0, text.size() - 1), joint, kMarkFunction, statements.size(), kNameFunction);
}

}  // namespace lp2x::core
