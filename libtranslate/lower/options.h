// Options are what the stages of a translation read: the user's settings, and what the caller needs of the result.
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
  AllThatFit,  ///< all assignments, unless the target would then have to refuse the program
  Some,        ///< at least one assignment, among which is an optimal one
};

struct Options : TranslationSettings {
  bool oneToOne = false;  ///< one model for each answer set
  bool breaksSymmetries =
      false;  ///< of the answer sets that are symmetric to each other, the translation may keep just one
  bool asksForOneAnswer = false;  ///< the only question is for one answer set or one optimum
  Assignments assignments = Assignments::All;
  double inputBytes = 0;    ///< about the size of the input as aspif; `compile` sets it
  bool indicators = false;  ///< a MILP gets indicator constraints in place of large big Ms
  /// The formula is for a MILP file, whose solutions `decode` settles: a maximum may be above its sums in them, and
  /// some variables may be fractions.
  bool isForDecode = false;
  /// Later steps may add differences, so a solver that can take those keeps all values of the integers.
  bool awaitsSteps = false;
  /// A search will confirm its verdicts by `Observed::isWithinGuesses`, so the range of an integer may be guessed.
  bool confirmsVerdicts = false;
  bool keepsLegend = false;  ///< the formula is to say what its variables stand for
  Tracer* tracer = nullptr;  ///< hears all that a search in one thread adds to the formula
};

}  // namespace lp2x::core
