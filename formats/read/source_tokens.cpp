#include "formats/read/source_tokens.h"

#include "formats/io/scanner.h"

namespace lp2x::core {
namespace {

bool isInWord(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\''; }

}  // namespace

std::string_view SourceTokens::next() {
  skipGaps();
  const size_t first = at_;
  if (at_ == source_.size()) return source_.substr(at_);
  const char opening = source_[at_++];
  if (opening == '"') {
    while (at_ < source_.size() && source_[at_] != '"') at_ += source_[at_] == '\\' ? 2 : 1;
    at_ = std::min(at_ + 1, source_.size());
  } else if (opening == '#' || isInWord(opening)) {
    while (at_ < source_.size() && isInWord(source_[at_])) ++at_;
  }
  if (source_.substr(first, at_ - first) == "#script") skipPast("#end");
  return source_.substr(first, at_ - first);
}

bool SourceTokens::isAt(std::string_view text) const { return startsWith(source_.substr(at_), text); }

void SourceTokens::skipPast(std::string_view end) {
  at_ = std::min(std::min(source_.find(end, at_), source_.size()) + end.size(), source_.size());
}

void SourceTokens::skipGaps() {
  // Block comments nest, and a line comment inside one hides its end.
  for (int depth = 0; at_ < source_.size();) {
    if (isAt("%*") || (depth > 0 && isAt("*%"))) {
      depth += isAt("%*") ? 1 : -1;
      at_ += 2;
    } else if (isAt("%") || isAt("#!")) {
      skipPast("\n");
    } else if (depth > 0 || std::isspace(static_cast<unsigned char>(source_[at_])) != 0) {
      ++at_;
    } else {
      return;
    }
  }
}

bool isVariableToken(std::string_view token) {
  const size_t first = token.find_first_not_of("_'");
  return first != std::string_view::npos && std::isupper(static_cast<unsigned char>(token[first])) != 0;
}

bool endsTerm(std::string_view token) {
  return !token.empty() && token != "not" && (isInWord(token.back()) || token.back() == '"' || token == ")");
}

std::string unquoted(std::string_view token) {
  std::string text;
  for (size_t at = 1; at + 1 < token.size(); ++at)
    text += token[at] != '\\' ? token[at] : token[++at] == 'n' ? '\n' : token[at];
  return text;
}

}  // namespace lp2x::core
