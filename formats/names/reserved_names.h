// The atom names that stand for directives in the smodels format.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// In the order of aspif's numbers.
constexpr std::array<std::string_view, 6> kHeuristicModifiers{"level", "sign", "factor", "init", "true", "false"};

/// The two nodes of `_edge(U,V)` or `_acyc_K_U_V`.
std::optional<std::pair<std::string_view, std::string_view>> parseEdgeName(std::string_view name);

struct NamedHeuristic {
  std::string_view atomName;
  Heuristic heuristic;  ///< without its atom and condition
};

/// `_heuristic(ATOM,MODIFIER,BIAS[,PRIORITY])`.
std::optional<NamedHeuristic> parseHeuristicName(std::string_view name);

}  // namespace lp2x::core
