#include "formats/readable/spelling.h"

#include <filesystem>
#include <regex>

#include "formats/io/scanner.h"

namespace lp2x::core {
namespace {

/// CBC takes names of up to 100 characters, and a line of an LP file must have room for several.
constexpr size_t kLongestName = 64;

bool isAlphanumeric(char c) { return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Keeps the letters, the digits and the characters of `kept`, and puts one underscore for each run of others.
std::string reducedTo(std::string_view kept, std::string_view text) {
  std::string name;
  for (const char c : text.substr(0, 2 * kLongestName)) {
    if (isAlphanumeric(c) || contains(kept, {&c, 1})) {
      name += c;
    } else if (c == '-') {
      name += "minus";
    } else if (c != '"' && (name.empty() || name.back() != '_')) {
      name += '_';
    }
  }
  return name.substr(0, kLongestName);
}

/// Readers take a word for a number if it starts like one, which includes inf and nan and an exponent. The other cases
/// are the keywords of LP and MPS, and the names that lp2x itself writes.
std::string asMilpName(const std::string& name) {
  static const std::regex kRisky(
      "([^a-z_]|inf|nan|e[0-9e]|indslack_).*|[a-z]?[0-9_]*[0-9]|var_[0-9]+|e|m(in|ax)(imi[sz]e|imum)?|st|subject|such|"
      "to|that|"
      "bounds?|free|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos[12]?|end(ata)?|lazy|user|pwl|cost|rhs|obj("
      "sense)?|"
      "name|rows|columns|ranges|indicators|marker|lp2x|",
      std::regex::icase | std::regex::optimize);
  return std::regex_match(name, kRisky) ? "_" + name : name;
}

std::string printable(std::string_view text) {
  std::string name(text.substr(0, 4 * kLongestName));
  for (char& c : name) c = c < ' ' || c > '~' || c == '|' || c == '\\' ? '_' : c;
  return name;
}

}  // namespace

std::string Speller::distinct(const std::string& name, char separator, bool isAlwaysNumbered) {
  if (++counts_[name] == 1 && !isAlwaysNumbered) return name;
  for (;; ++counts_[name]) {
    std::string numbered = name + separator + std::to_string(counts_[name]);
    if (counts_.emplace(numbered, 1).second) return numbered;
  }
}

/// Each SMT solver and MiniZinc have many words of their own. None has a parenthesis, or ends with an underscore.
std::string Speller::variable(std::string_view text) {
  if (syntax_ == NameSyntax::Milp) return distinct(asMilpName(reducedTo("(),", text)), '_', false);
  if (syntax_ == NameSyntax::Smt) {
    const std::string_view start = startsWith(text, "@") || startsWith(text, ".") ? "_" : "";
    return '|' + distinct(std::string(start) + printable(text) + (contains(text, "(") ? "" : "()"), '_', false) + '|';
  }
  std::string name = reducedTo("", std::string(text) + ')');
  if (!isAlphanumeric(name[0]) || isDigit(name[0])) name.insert(0, "term");
  return distinct(name.back() == '_' ? name : name + '_', '_', false);
}

std::string Speller::row(std::string_view file, std::string_view lines) {
  const std::filesystem::path path(file);
  if (syntax_ == NameSyntax::Milp) {
    const std::string stem = reducedTo("", path.stem().string());
    return distinct(asMilpName(stem.substr(0, kLongestName / 2)) + (lines.empty() ? "" : "_" + reducedTo("", lines)),
                    '_', true);
  }
  std::string place = printable(path.filename().string() + (lines.empty() ? "" : ":" + std::string(lines)));
  std::replace(place.begin(), place.end(), '"', '_');
  if (!isAlphanumeric(place[0])) place.insert(0, "_");
  const char quote = syntax_ == NameSyntax::Smt ? '|' : '"';
  return quote + distinct(place, '#', true) + quote;
}

}  // namespace lp2x::core
