// The smodels format has no statements for edges and heuristics, so clasp gives atoms of certain names that meaning.
// This file parses those names.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// The modifiers are in the order in which aspif numbers them.
constexpr std::array<std::string_view, 6> kHeuristicModifiers{"level", "sign", "factor", "init", "true", "false"};

/// Returns the two nodes of `_edge(U,V)` or `_acyc_K_U_V`.
std::optional<std::pair<std::string_view, std::string_view>> parseEdgeName(std::string_view name);

struct NamedHeuristic {
  std::string_view atomName;
  Heuristic heuristic;  ///< lacks its atom and its condition, which the caller knows
};

/// Parses `_heuristic(ATOM,MODIFIER,BIAS[,PRIORITY])`.
std::optional<NamedHeuristic> parseHeuristicName(std::string_view name);

}  // namespace lp2x::core
