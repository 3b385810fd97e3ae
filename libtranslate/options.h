#pragma once

#include <optional>
#include <string>
#include <vector>

#include "libtranslate/encode/reachability.h"
#include "libtranslate/encode/weights.h"

namespace lp2x::core {

enum class Translation { None, El, Acyc, StrongAcyc };

/// Parses a list such as "el,acyc+".
std::vector<Translation> parseTranslations(std::string_view list);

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
};

/// What a target can say besides clauses. Lowering removes the rest.
struct Capabilities {
  enum class Arcs {
    None,
    Graph,                 ///< clasp's graph comments
    Differences,           ///< levels in SMT
    DifferencesOnRequest,  ///< the same, for a solver that is quicker with clauses
    BigM,                  ///< levels in a MILP
    Bits,                  ///< pseudo-Boolean: levels in binary or graph comments, on request
    Lazy,                  ///< the solver checks by itself what is too dense to encode
  };
  enum class Objectives { None, One, ByPriority };

  Arcs arcs = Arcs::None;
  NativeLinears linears{};
  Objectives objectives = Objectives::None;
  Weight objectiveWeightLimit = 0;
  Weight objectiveTotalLimit = 0;
  Translation translation = Translation::Acyc;  ///< the default
};

}  // namespace lp2x::core
