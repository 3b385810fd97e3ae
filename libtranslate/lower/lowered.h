#pragma once

#include "libtranslate/encode/acyclicity/levels.h"
#include "libtranslate/encode/quantified.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// A formula that one target can say, and all else that its writer needs.
struct Lowered {
  Formula formula;
  Levels levels{};
  /// All priorities folded into one, with the constant on a true variable. `finishLowering` sets it.
  std::optional<Objective> goal{};
  /// For a QBF. `finishLowering` sets this too.
  Quantified quantified{};
  /// There is one model for each answer set, and the tracked literals settle the values of all variables.
  bool isOneToOne = false;
  bool usesIndicators = false;
  /// A MILP may declare columns continuous that `decode` can round.
  bool relaxesNetworks = false;
};

}  // namespace lp2x::core
