#pragma once

#include <optional>
#include <string>
#include <vector>

#include "libtranslate/encode/reachability/reachability.h"
#include "libtranslate/encode/weights/weights.h"
#include "libtranslate/formula/growing_formula.h"
#include "lp2x/settings.h"

namespace lp2x::core {

/// Which assignments of clingcon's integers a formula must have for each answer set.
enum class Assignments {
  All,
  AllThatFit,  ///< unless the target would have to refuse them
  Some,        ///< with an optimal one
};

/// The user's settings for a translation, and what its caller needs of the result.
struct Options : TranslationSettings {
  bool oneToOne = false;  ///< one model for each answer set
  Assignments assignments = Assignments::All;
  double inputBytes = 0;    ///< about those of the input as aspif; `compile` sets it
  bool indicators = false;  ///< a MILP has them in place of large big Ms
  /// The formula is for a MILP file, whose solutions `decode` settles: a maximum may be above its sums in them, and
  /// some variables may be fractions.
  bool isForDecode = false;
  /// Later steps may add differences, so a solver that can take those keeps all values of the integers.
  bool awaitsSteps = false;
  /// A search will confirm its verdicts by `Observed::isWithinGuesses`, so the range of an integer may be guessed.
  bool confirmsVerdicts = false;
  Tracer* tracer = nullptr;  ///< hears all that a search in one thread adds to the formula
};

}  // namespace lp2x::core
