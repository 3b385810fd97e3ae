// A lowered formula as rows of a matrix, for the OPB, LP and MPS writers.
#pragma once

#include <functional>
#include <vector>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// With an integrality tolerance of 1e-5, a MILP row with more weight than this could be off by one.
constexpr uint32_t kSafeRowWeight = 50'000;

/// Column i is variable i. The levels of the nodes follow, and then the flows on the arcs.
class Columns {
 public:
  explicit Columns(const Formula& formula);

  const Formula& formula() const { return formula_; }
  uint32_t count() const { return firstFlow_ + static_cast<uint32_t>(flowArcs_.size()); }
  IdRange<uint32_t> binary() const { return {1, formula_.atomCount}; }
  IdRange<uint32_t> continuous() const { return {formula_.atomCount, count()}; }
  uint32_t upperBound(uint32_t column) const;

  uint32_t level(Node node) const { return formula_.atomCount + index(node); }
  IdRange<uint32_t> flows() const { return {firstFlow_, count()}; }
  /// Null unless the column is a flow.
  const Arc* arcOfFlow(uint32_t column) const {
    return column < firstFlow_ ? nullptr : &flowArcs_[column - firstFlow_];
  }

 private:
  const Formula& formula_;
  uint32_t firstFlow_;
  Span<Arc> flowArcs_;
};

struct Cell {
  uint32_t column;
  Weight coefficient;
};

/// The sum of the cells is at least the bound. No column occurs twice.
struct Row {
  std::vector<Cell> cells;
  Weight bound = 0;
};

/// Visits the clauses, the linear constraints and, if `formula.levels` is set, the big-M rows of the arcs.
void forEachRow(const Formula& formula, const std::function<void(const Row&)>& visit);

/// The goal, whose last cell is the true variable that carries the constant part.
std::vector<Cell> goalCells(const Formula& formula);

/// The goal, and a zero for each variable in no row: MILP readers want every column, and at least one, to occur.
std::vector<Cell> objectiveRow(const Formula& formula);

}  // namespace lp2x::core
