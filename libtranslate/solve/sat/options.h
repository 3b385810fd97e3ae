#pragma once

#include <functional>
#include <string>
#include <vector>

#include "libtranslate/graph/elimination.h"

namespace lp2x::core {

struct SatOptions {
  enum class Searchers { Both, CadicalFirst, Native };
  enum class Strategy { All, CoreGuided, ModelGuided };
  /// The first value that a decision gives an atom.
  enum class Sign { Auto, Positive, Negative, Random };

  /// The search gives up when it reaches either.
  struct Limit {
    uint64_t conflicts = UINT64_MAX;
    uint64_t restarts = UINT64_MAX;

    bool isSet() const { return conflicts < UINT64_MAX || restarts < UINT64_MAX; }
  };

  std::vector<std::string> arguments{};  ///< CaDiCaL's long options, such as --seed=3
  std::function<bool()> shouldStop = [] { return false; };
  Searchers searchers = Searchers::Both;
  uint32_t seed = 0;
  bool checksArcsLazily = false;  ///< and neither eliminates nor propagates them
  EliminationOrder order = EliminationOrder::Product;
  Strategy strategy = Strategy::All;
  Sign sign = Sign::Auto;
  Limit limit{};
};

std::string cadicalVersion();

}  // namespace lp2x::core
