// SatOptions are the settings of one built-in solver, as the user's options and its place in a race give them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "libtranslate/graph/elimination.h"

namespace lp2x::core {

struct SatOptions {
  enum class Searchers { Both, CadicalFirst, Native };

  std::vector<std::string> arguments{};  ///< CaDiCaL's long options, such as --seed=3
  std::function<bool()> shouldStop = [] { return false; };
  Searchers searchers = Searchers::Both;
  uint32_t seed = 0;
  bool checksArcsLazily = false;  ///< arcs are only tested in models, and neither eliminated nor propagated
  EliminationOrder order = EliminationOrder::Product;
  OptStrategy strategy = OptStrategy::All;
  Sign sign = Sign::Auto;
  SolveLimit limit{};
  bool isProving = false;            ///< the techniques that cannot justify their steps to the tracer are off
  std::optional<uint32_t> thread{};  ///< the solver's position, if several built-in solvers race
};

std::string cadicalVersion();

}  // namespace lp2x::core
