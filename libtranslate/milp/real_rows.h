// Inequalities over reals as rows. These are rounded to doubles and never strict, so their solutions are only
// candidates.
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

/// Its column is free.
ColumnName columnOf(Real variable, const Reals& reals);

/// Gives each inequality with a condition what its big M needs, and refuses one that can have neither that nor an
/// indicator.
void findBigMs(Formula& formula, bool indicators);

/// Nothing for one that always holds, or whose numbers no solver would read.
std::optional<RealRow> rowOf(const RealInequality& inequality, const Reals& reals);
std::vector<RealRow> rowsOf(const Reals& reals);

/// A multiple of the objective without its constant, with a cell for every variable.
std::vector<RealCell> objectiveOf(const Reals& reals);
bool hasBoundedObjective(const Formula& formula);

/// Why a floating-point solver might miss a model of the formula. Empty if it can be trusted as it is with integers.
std::string doubtAboutReals(const Formula& formula);

}  // namespace lp2x::core
