#include "libtranslate/program/named_atoms.h"

#include <fmt/format.h>

#include "libtranslate/base/named.h"

namespace lp2x::core {
namespace {

Lit litOfName(const ProgramBuilder& program, const std::string& name) {
  const std::optional<Lit> lit = program.findNamed(name);
  if (!lit) fail(Failure::Input, "{}", unknownAtom(program, name));
  return *lit;
}

}  // namespace

std::string withoutBlanks(std::string_view term) {
  std::string result;
  bool inString = false;
  for (size_t at = 0; at < term.size(); ++at) {
    if (term[at] == '"') inString = !inString;
    if (inString || std::isspace(static_cast<unsigned char>(term[at])) == 0) result += term[at];
    if (inString && term[at] == '\\' && at + 1 < term.size()) result += term[++at];
  }
  return result;
}

NamedValue parseAssumption(std::string_view text) {
  constexpr std::string_view kNot = "not ";
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  const bool isNegated = text.substr(0, kNot.size()) == kNot;
  std::string atom = withoutBlanks(text.substr(isNegated ? kNot.size() : 0));
  if (!atom.empty() && atom.back() == '.') atom.pop_back();
  if (atom.empty()) fail(Failure::Usage, "expected an atom, or 'not' and an atom, but found '{}'", text);
  return {std::move(atom), isNegated ? ExternalValue::False : ExternalValue::True};
}

std::string textOfAssumption(std::string_view text) {
  const auto [atom, value] = parseAssumption(text);
  return value == ExternalValue::False ? "not " + atom : atom;
}

NamedValue parseAssignment(std::string_view text) {
  constexpr std::array<Named<ExternalValue>, 3> kValues{
      {{"true", ExternalValue::True}, {"false", ExternalValue::False}, {"free", ExternalValue::Free}}};
  NamedValue named = parseAssumption(text);
  const size_t equals = named.atom.find_last_of("=\")");
  if (equals == std::string::npos || named.atom[equals] != '=' || named.value == ExternalValue::False) return named;
  return {named.atom.substr(0, equals), findNamed(kValues, named.atom.substr(equals + 1), "value").value};
}

size_t editDistance(std::string_view from, std::string_view to) {
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    size_t diagonal = row[0]++;
    for (const uint32_t i : upTo(to.size()))
      diagonal =
          std::exchange(row[i + 1], std::min({row[i] + 1, row[i + 1] + 1, diagonal + (letter == to[i] ? 0 : 1)}));
  }
  return row.back();
}

std::string unknownAtom(const ProgramBuilder& program, const std::string& name) {
  std::pair<size_t, std::string_view> nearest{SIZE_MAX, ""};
  const auto consider = [&](std::string_view other) {
    if (other.substr(0, kOwnPrefix.size()) != kOwnPrefix)
      nearest = std::min(nearest, {editDistance(name, other), other});
  };
  for (const auto& [other, lit] : program.names()) consider(other);
  for (const uint32_t term : upTo(program.unfinished().observed.shown.size())) consider(asText(program.term(term)));
  const std::string message = fmt::format("the ground program has no atom {}", name);
  return nearest.second.empty() ? message : fmt::format("{}; did you mean {}?", message, nearest.second);
}

Lit litOfInput(const ProgramBuilder& program, int64_t number) {
  if (number == 0) fail(Failure::Input, "0 is not a literal");
  const std::optional<Atom> atom = program.findAtom(static_cast<uint32_t>(std::abs(number)));
  return (atom ? pos(*atom) : kFalse).flippedIf(number < 0);
}

ResolvedAssumptions resolveAssumptions(const ProgramBuilder& program, const Query& query) {
  ResolvedAssumptions resolved;
  for (const std::string& text : query.assignments) {
    const auto [name, value] = parseAssignment(text);
    const Lit lit = litOfName(program, name);
    if (lit.negative() || program.openExternals().count(lit.atom()) == 0)
      fail(Failure::Input, "{} is not an external atom, so it cannot be assigned; --assume takes any atom", name);
    resolved.assigned[lit.atom()] = value;
  }
  for (const int32_t number : query.assumptions) resolved.lits.push_back(litOfInput(program, number));
  for (const std::string& text : query.namedAssumptions) {
    const auto [name, value] = parseAssumption(text);
    resolved.lits.push_back(litOfName(program, name).flippedIf(value == ExternalValue::False));
  }
  return resolved;
}

}  // namespace lp2x::core
