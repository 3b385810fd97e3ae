// Turns clauses and linear constraints into rows over 0-1 columns, for OPB and the MILP formats. Column i is variable
// i.
#pragma once

#include <functional>
#include <vector>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

struct Cell {
  uint32_t column;
  Weight coefficient;
};

/// The sum of the cells is at least the bound, or equal to it. No column occurs twice.
struct Row {
  std::vector<Cell> cells;
  Weight bound = 0;
  bool isEquation = false;
  Lit indicator = kTrue;  ///< the row must hold only if this literal does

  void start(Weight newBound) {
    cells.clear();
    bound = newBound;
    isEquation = false;
    indicator = kTrue;
  }

  /// Adds a term, where a negative literal stands for 1 - x.
  void add(Lit lit, Weight weight) {
    if (lit == kFalse) return;
    if (lit == kTrue) return void(bound -= weight);
    // The shift is computed without a branch, which the processor could not predict.
    const Weight shift = weight * static_cast<Weight>(lit.negative());
    bound -= shift;
    Cell& cell = cells.emplace_back();
    cell.column = index(lit.atom());
    cell.coefficient = weight - 2 * shift;
  }

  void setClause(Span<Lit> clause) {
    start(1);
    for (const Lit lit : clause) add(lit, 1);
  }

  void setSum(Span<WeightedLit> terms, Weight needed) {
    start(needed);
    for (const WeightedLit term : terms) add(term.lit, term.weight);
  }
};

using RowVisitor = std::function<void(const Row&)>;

/// Returns the constraint with its condition as one more term, which is heavy enough to satisfy it alone.
AtLeast withoutCondition(const Formula& formula, const Linear& linear);

/// Visits the clauses, and then the linear constraints, that follow `skipped`.
void forEachRow(const Formula& formula, Extent skipped, const RowVisitor& visit);

/// Returns the cells of the objective. The last one is a true variable that carries the constant part.
std::vector<Cell> goalCells(const std::optional<Objective>& goal);

}  // namespace lp2x::core
