#include "formats/read/terms.h"

namespace lp2x::core {
namespace {

/// Shown text rarely has the separator outside strings and parentheses; joining stops after this many pieces.
constexpr size_t kMostJoinedPieces = 64;

/// Splits at the separators outside strings. A blank stands for all blanks, and splits inside parentheses too.
std::vector<std::string_view> piecesOf(std::string_view line, char separator) {
  std::vector<std::string_view> pieces;
  for (size_t at = 0; at < line.size(); ++at) {
    const size_t first = at;
    int depth = 0;
    for (bool inString = false; at < line.size(); ++at) {
      const char c = line[at];
      // A term may start with the separator, as -1 does.
      if (!inString && (separator == ' ' ? isBlank(c) : c == separator && depth == 0 && at > first)) break;
      if (c == '"') inString = !inString;
      if (inString && c == '\\') ++at;
      if (!inString && (c == '(' || c == ')')) depth += c == '(' ? 1 : -1;
    }
    if (at > first) pieces.push_back(line.substr(first, at - first));
  }
  return pieces;
}

std::vector<std::string> splitAt(std::string_view line, char separator, const IsTerm& isTerm) {
  const std::vector<std::string_view> pieces = piecesOf(line, separator);
  // The competition format ends each term with a full stop.
  const auto withoutStop = [&](std::string_view text) {
    return !isTerm(text) && text.size() > 1 && text.back() == '.' ? text.substr(0, text.size() - 1) : text;
  };
  std::vector<std::string> terms;
  for (size_t first = 0; first < pieces.size(); ++first) {
    std::string_view term = withoutStop(pieces[first]);
    for (size_t last = first + 1; !isTerm(term) && last < std::min(pieces.size(), first + kMostJoinedPieces); ++last) {
      const std::string_view joined =
          withoutStop({term.data(), static_cast<size_t>(pieces[last].data() - term.data()) + pieces[last].size()});
      if (!isTerm(joined)) continue;
      term = joined;
      first = last;
    }
    terms.emplace_back(term);
  }
  return terms;
}

}  // namespace

std::vector<std::string> splitTerms(std::string_view line, const IsTerm& isTerm) {
  const auto knownAmong = [&](const std::vector<std::string>& terms) {
    return static_cast<size_t>(std::count_if(terms.begin(), terms.end(), isTerm));
  };
  std::vector<std::string> best = splitAt(line, ' ', isTerm);
  for (const char separator : std::string_view(",;|:/\\+-*=<>!?@#$%&^~`'.[]{}")) {
    if (knownAmong(best) == best.size()) break;
    if (line.find(separator) == std::string_view::npos) continue;
    std::vector<std::string> terms = splitAt(line, separator, isTerm);
    if (knownAmong(terms) > knownAmong(best)) best = std::move(terms);
  }
  return best;
}

}  // namespace lp2x::core
