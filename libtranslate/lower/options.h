#pragma once

#include <optional>
#include <string>
#include <vector>

#include "libtranslate/encode/reachability/reachability.h"
#include "libtranslate/encode/weights/weights.h"
#include "lp2x/settings.h"

namespace lp2x::core {

struct Options {
  std::optional<std::vector<Translation>> translations;  ///< unset for the target's default
  bool componentAware = true;
  bool simplify = true;
  std::string acyclicity = "auto";
  EliminationOrder order = EliminationOrder::Product;
  Reachability reachability = Reachability::Auto;
  const WeightEncoding* weights = nullptr;  ///< null chooses for each constraint
  uint64_t sizeLimit = 50'000'000;          ///< in clauses, for an encoding that the user chose
  bool dropObjective = false;
  bool oneToOne = false;  ///< one model for each answer set
};

}  // namespace lp2x::core
