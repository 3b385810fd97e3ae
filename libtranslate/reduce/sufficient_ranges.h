// Works out finite ranges for the integer variables that a program leaves unbounded, such that all that is asked for
// lies within them.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct SufficientRanges {
  /// No range is narrower than clingcon's unless a sum would overflow, so a program within that has clingcon's results.
  Table<Number, Range> ranges;
  /// True for each variable whose range is a guess, because the bound that is known to suffice would overflow.
  Table<Number, bool> isGuessed;
  /// For each objective, a cost that is reached only if the costs can fall without end. It is -kUnbounded if they
  /// cannot, or if a guessed range keeps that from being known.
  std::vector<Weight> floors;
};

/// Unless a range is guessed, these ranges keep every answer set, and with it an optimal assignment if there is one.
/// With `listsAssignments` they also keep all assignments, or over 2^29 of them if there are infinitely many.
/// `narrowed` holds ranges that the formula implies. No resource may mention a variable that is unbounded in them.
SufficientRanges sufficientRanges(const Formula& formula, const Table<Number, Range>& narrowed, bool listsAssignments);

/// True if a range is wider than any that a user can state.
inline bool isWiderThanStatable(Range range) { return range.magnitude() > Weight{1} << 31U; }

}  // namespace lp2x::core
