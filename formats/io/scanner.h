// The Scanner reads text line by line and field by field, and all readers are built on it. Its errors name the file and
// the line.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "formats/io/decoding.h"
#include "libtranslate/base/fail.h"

namespace lp2x::core {

constexpr int64_t kMaxInt = std::numeric_limits<int32_t>::max();
constexpr int64_t kMinInt = std::numeric_limits<int32_t>::min();
constexpr int64_t kMaxLong = std::numeric_limits<int64_t>::max();

constexpr bool isBlank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\f' || c == '\v'; }
constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool startsWith(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}
inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
std::string_view trimmed(std::string_view text);
std::optional<int64_t> parseInteger(std::string_view text);
/// Returns nothing unless all of the text is a finite number.
std::optional<double> parseReal(std::string_view text);

/// Removes the escape sequences that set colours on a terminal.
std::string withoutColours(std::string_view text);

/// Shortens `text` for a message, and escapes its control characters.
std::string excerpt(std::string_view text, size_t longest = 60);

class Scanner {
 public:
  Scanner(ByteSource source, std::string name) : text_(toPlainText(std::move(source), name)), name_(std::move(name)) {}

  const std::string& name() const { return name_; }
  std::string location() const { return fmt::format("{}:{}", name_, std::max<uint64_t>(lineNumber_, 1)); }
  PlainText& text() { return text_; }

  /// Moves to the next line, which may be empty. Returns false at the end of the input.
  bool nextRawLine();
  /// Moves to the next line that is not blank. Returns false at the end of the input.
  bool nextLine();
  /// Moves to the next line that is not blank, and fails if there is none.
  void expectLine(std::string_view what);

  /// Returns all of the remaining text without consuming it. Refuses a line or a text beyond the limits.
  std::string_view peekAll();

  /// False if the current line ends with the input, and not with a line break.
  bool hasLineBreak() const { return hasLineBreak_; }

  /// Returns what is left of the current line.
  std::string_view rest() const { return {at_, static_cast<size_t>(end_ - at_)}; }
  /// Goes on from `position`, which lies in the current line.
  void resumeAt(const char* position) { at_ = position; }

  bool atLineEnd() {
    while (at_ != end_ && isBlank(*at_)) ++at_;
    return at_ == end_;
  }

  void expectLineEnd() {
    if (!atLineEnd()) error("unexpected '{}' at the end of the statement", excerpt(rest()));
  }

  /// Returns the next field, which is empty at the end of the line.
  std::string_view word();
  std::string_view peekWord();
  bool skipWord(std::string_view expected);

  int64_t integer(std::string_view what, int64_t least, int64_t most) {
    // The common case, a short number after one space, takes no call.
    const char* at = at_ + (at_ != end_ && *at_ == ' ' ? 1 : 0);
    const bool negative = at != end_ && *at == '-';
    const char* const digits = at += negative ? 1 : 0;
    uint64_t magnitude = 0;
    for (; at != end_ && isDigit(*at); ++at) magnitude = magnitude * 10 + static_cast<uint64_t>(*at - '0');
    constexpr ptrdiff_t kSafeDigits = 18;
    if (at == digits || at - digits > kSafeDigits || (at != end_ && *at != ' ')) return anyInteger(what, least, most);
    const int64_t value = negative ? -static_cast<int64_t>(magnitude) : static_cast<int64_t>(magnitude);
    if (value < least || value > most) return anyInteger(what, least, most);
    at_ = at;
    return value;
  }

  uint32_t count(std::string_view what) { return static_cast<uint32_t>(integer(what, 0, kMaxInt)); }

  /// Refuses a formula that declares far more variables than its file could use, since each takes memory even if it
  /// never occurs. The caller must have read the input to its end.
  void limitVariables(uint64_t count) const {
    const uint64_t limit = (uint64_t{1} << 20U) + text_.bytes.consumed();
    if (count > limit) error("{} variables are above the limit of {} for a file of this size", count, limit);
  }

  template <class... Args>
  [[noreturn]] void error(fmt::format_string<Args...> message, Args&&... args) const {
    fail(Failure::Input, "{}: {}", location(), fmt::format(message, std::forward<Args>(args)...));
  }

 private:
  int64_t anyInteger(std::string_view what, int64_t least, int64_t most);

  PlainText text_;
  std::string name_;
  uint64_t lineNumber_ = 0;
  bool hasLineBreak_ = false;
  const char* at_ = nullptr;
  const char* end_ = nullptr;
};

}  // namespace lp2x::core
