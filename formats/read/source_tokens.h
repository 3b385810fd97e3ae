// The lexer for ASP source. It splits a text into words, strings and single characters, and skips blanks and comments.
#pragma once

#include <string>
#include <string_view>

namespace lp2x::core {

class SourceTokens {
 public:
  explicit SourceTokens(std::string_view source) : source_(source) {}

  /// Returns the next token, which is empty at the end. A script is one token, up to its #end.
  std::string_view next();
  std::string_view peek() const { return SourceTokens(*this).next(); }

  size_t startOf(std::string_view token) const { return static_cast<size_t>(token.data() - source_.data()); }
  size_t endOf(std::string_view token) const { return startOf(token) + token.size(); }

 private:
  bool isAt(std::string_view text) const;
  void skipPast(std::string_view end);
  void skipGaps();

  std::string_view source_;
  size_t at_ = 0;
};

bool isVariableToken(std::string_view token);
/// True if a term can end with this token, so that a bar or an ampersand after it is an operator.
bool endsTerm(std::string_view token);
/// Returns the text that a string token stands for.
std::string unquoted(std::string_view token);

}  // namespace lp2x::core
