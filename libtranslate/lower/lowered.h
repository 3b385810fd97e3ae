// Lowered is the result of lowering: a formula that one target can express, and all else that its writer needs.
#pragma once

#include "libtranslate/encode/acyclicity/levels.h"
#include "libtranslate/encode/quantified.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct Lowered {
  Formula formula;
  Levels levels{};
  /// The objective into which `finishLowering` folds all priorities. Its constant is on a true variable.
  std::optional<Objective> goal{};
  /// The quantified part of a QBF, which `finishLowering` sets.
  Quantified quantified{};
  /// True if there is one model for each answer set, and the tracked literals settle the values of all variables.
  bool isOneToOne = false;
  bool usesIndicators = false;
  /// True if a MILP may declare those columns continuous that `decode` can round.
  bool relaxesNetworks = false;
};

}  // namespace lp2x::core
