#include "formats/read/source_statements.h"

#include <fmt/format.h>

namespace lp2x::core {
namespace {

bool touch(std::string_view left, std::string_view right) { return left.data() + left.size() == right.data(); }

}  // namespace

int depthChangeOf(std::string_view token) {
  return Tokens({"(", "[", "{"}).contains(token) ? 1 : Tokens({")", "]", "}"}).contains(token) ? -1 : 0;
}

std::vector<std::string_view> nextStatement(SourceTokens& tokens) {
  std::vector<std::string_view> statement;
  int depth = 0;
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
    statement.push_back(token);
    depth += depthChangeOf(token);
    if (depth > 0 || (token != "." && token != "]")) continue;
    const std::string_view next = tokens.peek();
    if (token == "." && next == "." && touch(token, next)) {
      statement.push_back(tokens.next());
    } else if (next != "[") {
      break;
    }
  }
  return statement;
}

size_t endOfHead(Tokens statement) {
  int depth = 0;
  for (size_t at = 0; at + 1 < statement.size(); ++at) {
    depth += depthChangeOf(statement[at]);
    if (depth == 0 && statement[at] == ":" && statement[at + 1] == "-" && touch(statement[at], statement[at + 1]))
      return at;
  }
  return statement.size() - 1;
}

std::vector<Tokens> splitAt(Tokens tokens, std::string_view separator) {
  std::vector<Tokens> parts;
  int depth = 0;
  size_t first = 0;
  for (size_t at = 0; at < tokens.size(); ++at) {
    depth += depthChangeOf(tokens[at]);
    if (depth > 0 || tokens[at] != separator) continue;
    parts.push_back(tokens.slice(first, at));
    first = at + 1;
  }
  if (first < tokens.size()) parts.push_back(tokens.after(first));
  return parts;
}

std::string textOf(Tokens tokens) {
  std::string text;
  for (size_t at = 0; at < tokens.size(); ++at)
    text.append(at == 0 || touch(tokens[at - 1], tokens[at]) ? "" : " ").append(tokens[at]);
  return text;
}

std::vector<std::string_view> globalVariablesOf(Tokens body) {
  std::vector<std::string_view> variables;
  for (const Tokens group : splitAt(body, ";")) {
    for (const Tokens literal : splitAt(group, ",")) {
      // A condition goes on up to the next semicolon.
      if (!literal.empty() && splitAt(literal, ":")[0].size() < literal.size()) break;
      int braces = 0;
      for (const std::string_view token : literal) {
        braces += token == "{" ? 1 : token == "}" ? -1 : 0;
        if (braces == 0 && isVariableToken(token) && !Tokens(variables).contains(token)) variables.push_back(token);
      }
    }
  }
  return variables;
}

std::optional<std::string> signatureOfAtom(Tokens tokens) {
  const std::string_view sign = !tokens.empty() && tokens[0] == "-" ? "-" : "";
  tokens = tokens.after(sign.size());
  const size_t letter = tokens.empty() ? std::string_view::npos : tokens[0].find_first_not_of("_'");
  if (letter == std::string_view::npos || std::islower(static_cast<unsigned char>(tokens[0][letter])) == 0)
    return std::nullopt;
  size_t arity = 0;
  if (tokens.size() > 1) {
    if (tokens[1] != "(" || tokens[tokens.size() - 1] != ")") return std::nullopt;
    int depth = 0;
    for (const std::string_view token : tokens.slice(1, tokens.size() - 1)) {
      if ((depth += depthChangeOf(token)) == 0) return std::nullopt;
    }
    const std::vector<Tokens> pools = splitAt(tokens.slice(2, tokens.size() - 1), ";");
    arity = pools.empty() ? 0 : splitAt(pools[0], ",").size();
  }
  return fmt::format("{}{}/{}", sign, tokens[0], arity);
}

std::vector<std::string_view> tokensOf(std::string_view text) {
  std::vector<std::string_view> all;
  SourceTokens tokens(text);
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) all.push_back(token);
  return all;
}

std::string patternOf(std::string_view name, size_t arity) {
  std::string text(name);
  for (size_t i = 0; i < arity; ++i) text += fmt::format("{}V{}", i == 0 ? '(' : ',', i);
  return arity == 0 ? text : text + ')';
}

}  // namespace lp2x::core
