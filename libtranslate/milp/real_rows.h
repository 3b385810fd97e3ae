// Turns inequalities over reals into rows of a MILP. The rows are rounded to doubles and never strict, so their
// solutions are only candidates, which lp2x then checks in exact arithmetic.
#pragma once

#include "libtranslate/milp/matrix.h"

namespace lp2x::core {

struct RealCell {
  ColumnName column;
  double coefficient;
};

/// The sum of the cells is at least the bound, if the indicator holds.
struct RealRow {
  std::vector<RealCell> cells{};
  double bound = 0;
  Lit indicator = kTrue;
};

/// Returns the column of a real variable, which has no bounds.
ColumnName columnOf(Real variable, const Reals& reals);

/// Gives each inequality with a condition what its big M needs, and refuses one that can have neither that nor an
/// indicator.
void findBigMs(Formula& formula, bool indicators);

/// Returns nothing for an inequality that always holds, or whose numbers no solver would read.
std::optional<RealRow> rowOf(const RealInequality& inequality, const Reals& reals);
std::vector<RealRow> rowsOf(const Reals& reals);

/// Returns a multiple of the objective without its constant, with a cell for every variable.
std::vector<RealCell> objectiveOf(const Reals& reals);
bool hasBoundedObjective(const Formula& formula);

/// Says why a floating-point solver might miss a model of the formula. The text is empty if the solver can be trusted
/// as it is with integers.
std::string doubtAboutReals(const Formula& formula);

}  // namespace lp2x::core
