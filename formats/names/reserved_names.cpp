#include "formats/names/reserved_names.h"

#include <cstdlib>

#include "formats/io/scanner.h"

namespace lp2x::core {
namespace {

std::vector<std::string_view> splitArguments(std::string_view name, std::string_view opening) {
  if (!startsWith(name, opening) || name.back() != ')') return {};
  const std::string_view list = name.substr(opening.size(), name.size() - opening.size() - 1);
  std::vector<std::string_view> arguments;
  size_t first = 0;
  int64_t depth = 0;
  bool inString = false;
  for (size_t at = 0; at < list.size(); ++at) {
    const char c = list[at];
    if (c == '"') inString = !inString;
    if (inString) {
      at += c == '\\' ? 1 : 0;
    } else if (c == '(' || c == ')') {
      depth += c == '(' ? 1 : -1;
    } else if (c == ',' && depth == 0) {
      arguments.push_back(trimmed(list.substr(first, at - first)));
      first = at + 1;
    }
  }
  arguments.push_back(trimmed(list.substr(first)));
  return arguments;
}

}  // namespace

std::optional<std::pair<std::string_view, std::string_view>> parseEdgeName(std::string_view name) {
  if (const auto nodes = splitArguments(name, "_edge("); nodes.size() == 2) return std::pair(nodes[0], nodes[1]);
  constexpr std::string_view kAcyc = "_acyc_";
  if (!startsWith(name, kAcyc)) return std::nullopt;
  std::string_view rest = name.substr(kAcyc.size());
  std::array<std::string_view, 3> numbers;
  for (const uint32_t i : upTo(numbers.size())) {
    numbers[i] = i + 1 < numbers.size() ? rest.substr(0, rest.find('_')) : rest;
    if (!parseInteger(numbers[i])) return std::nullopt;
    rest.remove_prefix(std::min(numbers[i].size() + 1, rest.size()));
  }
  return std::pair(numbers[1], numbers[2]);
}

std::optional<NamedHeuristic> parseHeuristicName(std::string_view name) {
  const auto arguments = splitArguments(name, "_heuristic(");
  if (arguments.size() != 3 && arguments.size() != 4) return std::nullopt;
  const auto* modifier = std::find(kHeuristicModifiers.begin(), kHeuristicModifiers.end(), arguments[1]);
  const std::optional<int64_t> bias = parseInteger(arguments[2]);
  if (modifier == kHeuristicModifiers.end() || !bias || *bias < -kMaxInt || *bias > kMaxInt) return std::nullopt;
  const std::optional<int64_t> priority = arguments.size() == 4 ? parseInteger(arguments[3]) : std::abs(*bias);
  if (!priority || *priority < 0 || *priority > kMaxInt) return std::nullopt;
  return NamedHeuristic{arguments[0],
                        {Atom{}, static_cast<uint32_t>(modifier - kHeuristicModifiers.begin()),
                         static_cast<int32_t>(*bias), static_cast<uint32_t>(*priority), kTrue}};
}

}  // namespace lp2x::core
