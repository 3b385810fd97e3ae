// A lowered formula as rows of a matrix, for the OPB, LP and MPS writers.
#pragma once

#include <functional>
#include <vector>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Column i is variable i. The levels of the nodes follow the variables.
struct Cell {
  uint32_t column;
  Weight coefficient;
};

/// The sum of the cells is at least the bound. No column occurs twice.
struct Row {
  std::vector<Cell> cells;
  Weight bound = 0;
};

/// Visits the clauses, the linear constraints and, if `formula.levels` is set, a big-M row for each arc.
void forEachRow(const Formula& formula, const std::function<void(const Row&)>& visit);

/// The goal, whose last cell is the true variable that carries the constant part.
std::vector<Cell> goalCells(const Formula& formula);

/// The goal, and a zero for each variable in no row: MILP readers want every column, and at least one, to occur.
std::vector<Cell> objectiveRow(const Formula& formula);

}  // namespace lp2x::core
