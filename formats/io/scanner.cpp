#include "formats/io/scanner.h"

#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdlib>

namespace lp2x::core {
namespace {

constexpr size_t kLongestLine = size_t{256} << 20U;

}  // namespace

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
  while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
  return text;
}

std::optional<int64_t> parseInteger(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && isDigit(text[1])) text.remove_prefix(1);
  int64_t value = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (problem != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

/// Not every C++ library has `from_chars` for doubles, and plain `strtod` would follow the caller's locale.
std::optional<double> parseReal(std::string_view text) {
  if (const std::optional<int64_t> whole = parseInteger(text)) return static_cast<double>(*whole);
  if (text.empty() || text.find_first_not_of("0123456789+-.eE") != std::string_view::npos) return std::nullopt;
  static const locale_t kPlainLocale = ::newlocale(LC_ALL_MASK, "C", nullptr);
  const std::string terminated(text);
  char* end = nullptr;
  const double value = ::strtod_l(terminated.c_str(), &end, kPlainLocale);
  return *end == '\0' && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string withoutColours(std::string_view text) {
  constexpr std::string_view kOpening = "\033[";
  std::string plain;
  for (size_t first = 0; (first = text.find(kOpening)) != std::string_view::npos;) {
    plain += text.substr(0, first);
    text.remove_prefix(std::min(text.find_first_not_of("0123456789;", first + kOpening.size()), text.size() - 1) + 1);
  }
  return plain.append(text);
}

std::string excerpt(std::string_view text, size_t longest) {
  std::string shown;
  for (const char c : text.substr(0, longest)) {
    const auto byte = static_cast<unsigned char>(c);
    shown += byte < ' ' || c == '\x7f' ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
  }
  return text.size() > longest ? shown + "..." : shown;
}

std::string_view Scanner::peekAll() {
  constexpr size_t kLongestText = size_t{2} << 30U;
  constexpr size_t kStride = kLongestLine / 8;
  size_t lineStart = 0;
  for (size_t known = 0;;) {
    const std::string_view text = text_.bytes.peek(known + kStride);
    if (const size_t end = text.substr(known).rfind('\n'); end != std::string_view::npos) lineStart = known + end + 1;
    if (text.size() - lineStart > kLongestLine)
      fail(Failure::Input, "{}: a line is longer than {} MiB", name_, kLongestLine >> 20U);
    if (text.size() > kLongestText)
      fail(Failure::Input, "{}: a source is longer than {} GiB", name_, kLongestText >> 30U);
    if (text.size() < known + kStride) return text;
    known = text.size();
  }
}

bool Scanner::nextRawLine() {
  std::string_view unread = text_.bytes.peek(1);
  if (unread.empty()) {
    at_ = end_ = nullptr;
    return false;
  }
  ++lineNumber_;
  size_t length = unread.find('\n');
  while (length == std::string_view::npos) {
    const size_t searched = unread.size();
    if (searched > kLongestLine) error("the line is longer than the limit of {} MiB", kLongestLine >> 20U);
    unread = text_.bytes.peek(searched + 1);
    length = unread.size() == searched ? searched : unread.find('\n', searched);
  }
  text_.bytes.consume(std::min(length + 1, unread.size()));
  hasLineBreak_ = length < unread.size();
  at_ = unread.data();
  end_ = at_ + length - (length > 0 && unread[length - 1] == '\r' ? 1 : 0);
  return true;
}

bool Scanner::nextLine() {
  while (nextRawLine()) {
    if (!atLineEnd()) return true;
  }
  return false;
}

void Scanner::expectLine(std::string_view what) {
  if (!nextLine()) error("the input is cut off: it ends before {}", what);
}

std::string_view Scanner::word() {
  atLineEnd();
  const char* first = at_;
  while (at_ != end_ && !isBlank(*at_)) ++at_;
  return {first, static_cast<size_t>(at_ - first)};
}

std::string_view Scanner::peekWord() {
  const std::string_view next = word();
  at_ = next.data();
  return next;
}

bool Scanner::skipWord(std::string_view expected) {
  if (peekWord() != expected) return false;
  word();
  return true;
}

int64_t Scanner::anyInteger(std::string_view what, int64_t least, int64_t most) {
  const std::string_view field = word();
  if (field.empty()) error("expected {}, but the line ends", what);
  const std::optional<int64_t> value = parseInteger(field);
  if (!value || *value < least || *value > most) {
    error("expected {} from {} to {}, but found '{}'", what, least, most, excerpt(field));
  }
  return *value;
}

}  // namespace lp2x::core
