#include "libtranslate/program/names.h"

#include <array>
#include <charconv>
#include <fmt/format.h>

namespace lp2x::core {
namespace {

constexpr size_t kMaxNesting = 1000;
constexpr std::array<std::string_view, 8> kOwnPredicates{"x", "aux", "dep", "ws", "nxt", "chk", "red", "el"};
constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kNameCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'";

/// Recognizes terms in the spelling that gringo prints.
class TermScanner {
 public:
  explicit TermScanner(std::string_view text) : rest_(text) {}
  bool isWholeTerm() { return term(0) && rest_.empty(); }

 private:
  bool skip(std::string_view prefix) {
    if (rest_.substr(0, prefix.size()) != prefix) return false;
    rest_.remove_prefix(prefix.size());
    return true;
  }

  std::string_view takeAll(std::string_view characters) {
    const std::string_view taken = rest_.substr(0, rest_.find_first_not_of(characters));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool term(size_t depth) {
    if (depth > kMaxNesting) return false;
    if (skip("#inf") || skip("#sup") || skip("()")) return true;
    if (skip("\"")) return restOfString();
    if (skip("(")) return term(depth + 1) && skip(",") && (skip(")") || arguments(depth));
    const bool negative = skip("-");
    if (const std::string_view digits = takeAll(kDigits); !digits.empty()) {
      int32_t value = 0;
      const bool fits = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc{};
      return fits && (digits[0] != '0' || (digits.size() == 1 && !negative));
    }
    const std::string_view name = takeAll(kNameCharacters);
    const size_t letter = name.find_first_not_of('_');
    if (letter == std::string_view::npos || name[letter] < 'a' || name[letter] > 'z' || name == "not") return false;
    return !skip("(") || arguments(depth);
  }

  bool arguments(size_t depth) {
    do {
      if (!term(depth + 1)) return false;
    } while (skip(","));
    return skip(")");
  }

  bool restOfString() {
    while (!skip("\"")) {
      if (skip("\\\\") || skip("\\\"") || skip("\\n")) continue;
      if (rest_.empty() || rest_[0] == '\\' || rest_[0] == '\n' || rest_[0] == '\0') return false;
      rest_.remove_prefix(1);
    }
    return true;
  }

  std::string_view rest_;
};

bool isAtomName(std::string_view text) {
  return !text.empty() && (text[0] == '_' || (text[0] >= 'a' && text[0] <= 'z')) && isGroundTerm(text);
}

}  // namespace

bool isGroundTerm(std::string_view text) { return TermScanner(text).isWholeTerm(); }

std::string quoted(std::string_view text) {
  std::string result = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || c == '\n') result += '\\';
    result += c == '\n' ? 'n' : c;
  }
  return result + '"';
}

Names::Names(const Program& program, bool withClassicalNegation)
    : program_(program), termOf_(program.atomCount(), kNone), known_(program.atomCount()) {
  const Observed& observed = program.observed;
  for (const uint32_t term : upTo(observed.shown.size())) {
    const Lit lit = observed.shown[term];
    std::string_view text = observed.term(term);
    if (withClassicalNegation && text.substr(0, 1) == "-") text.remove_prefix(1);
    if (lit.constant() || lit.negative() || termOf_[lit.atom()] != kNone || !isAtomName(text)) continue;
    termOf_[lit.atom()] = term;
    const size_t underscores = text.find_first_not_of('_');
    const std::string_view predicate = text.substr(underscores, text.find('(') - underscores);
    const bool clashes = std::find(kOwnPredicates.begin(), kOwnPredicates.end(), predicate) != kOwnPredicates.end();
    if (clashes && text.back() == ')' && underscores >= prefix_.size()) prefix_.assign(underscores + 1, '_');
  }
}

const std::string& Names::of(Atom atom) const {
  if (known_[atom].empty()) known_[atom] = spell(atom);
  return known_[atom];
}

std::string Names::spell(Atom atom) const {
  if (termOf_[atom] != kNone) return std::string(program_.observed.term(termOf_[atom]));
  const auto [kind, first, second] = program_.origins[atom];
  switch (kind) {
    case Origin::Input:
      return fmt::format("{}x({})", prefix_, first);
    case Origin::Dependency:
      return fmt::format("{}dep({},{})", prefix_, of(Atom{first}), of(Atom{second}));
    case Origin::WellSupport:
      return fmt::format("{}ws({})", prefix_, first);
    case Origin::Next:
      return fmt::format("{}nxt({},{})", prefix_, first, second);
    case Origin::Check:
      return fmt::format("{}chk({},{})", prefix_, first, second);
    case Origin::Redundant:
      return fmt::format("{}red({})", prefix_, first);
    case Origin::NodeEliminated:
      return fmt::format("{}el({})", prefix_, first);
    case Origin::EdgeEliminated:
      return fmt::format("{}el({},{})", prefix_, first, second);
    default:
      return fmt::format("{}aux({})", prefix_, index(atom));
  }
}

std::string Names::of(Lit lit) const {
  if (lit.constant()) return lit == kTrue ? "#true" : "#false";
  return (lit.negative() ? "not " : "") + of(lit.atom());
}

void Names::append(const Body& body, std::string& text) const {
  const auto appendNumber = [&](Weight number, std::string_view after) {
    const fmt::format_int digits(number);
    text.append(digits.data(), digits.size()).append(after);
  };
  if (body.weighted) appendNumber(body.bound(), " <= #sum { ");
  for (const uint32_t i : upTo(body.lits.size())) {
    if (i > 0) text += body.weighted ? "; " : ", ";
    if (body.weighted) {
      appendNumber(body.weights[i], ",");
      appendNumber(i + 1, " : ");
    }
    if (body.lits[i].negative()) text += "not ";
    text += of(body.lits[i].atom());
  }
  if (body.weighted) text += " }";
}

void Names::append(const Rule& rule, std::string& text) const {
  if (rule.isChoice()) text += "{ ";
  for (const uint32_t i : upTo(rule.head.size())) text.append(i > 0 ? "; " : "").append(of(rule.head[i]));
  if (rule.isChoice()) text += " }";
  if (rule.body.weighted || !rule.body.lits.empty()) {
    append(rule.body, text += rule.isConstraint() ? ":- " : " :- ");
  } else if (rule.isConstraint()) {
    text += ":- #true";
  }
  text += '.';
}

std::string Names::of(const Rule& rule) const {
  std::string text;
  append(rule, text);
  return text;
}

}  // namespace lp2x::core
