// A Matrix presents a lowered formula as the rows and columns of a MILP, which the writers of LP and MPS print. The
// Boolean variables come first, then the integers, the maxima, the carries, the levels, the amounts and the flows.
#pragma once

#include "libtranslate/encode/acyclicity/levels.h"
#include "libtranslate/encode/rows.h"

namespace lp2x::core {

/// What a column stands for, which is also what its name says.
struct ColumnName {
  enum Kind : uint8_t { Variable, Integer, Carry, Level, Flow, Real, Amount, Maximum };

  Kind kind;
  uint32_t number;
  /// This field and the next are the ends of a flow's arc. For a maximum, `number` is its first bit and this is the
  /// count of its bits.
  uint32_t from = 0;
  uint32_t to = 0;
};

class Matrix {
 public:
  /// How the column of a variable is declared.
  enum class Domain : uint8_t { Binary, Continuous, Absent };

  /// With `relaxesNetworks`, the columns that are integral at every vertex are declared continuous.
  Matrix(const Formula& formula, const Levels& levels, bool indicators = false, bool relaxesNetworks = false);

  std::vector<uint32_t> variableColumns(Domain domain) const;
  IdRange<uint32_t> integerColumns() const { return {formula_.atomCount, firstLevel_}; }
  IdRange<uint32_t> continuousColumns() const { return {firstLevel_, columnCount()}; }
  uint32_t columnCount() const { return firstFlow_ + flowCount_; }
  ColumnName name(uint32_t column) const {
    return column < formula_.atomCount ? ColumnName{ColumnName::Variable, column} : nameOfWide(column);
  }
  Range range(uint32_t column) const;

  void forEachRow(const RowVisitor& visit) const;

  /// Returns the goal, and a zero for each variable in no row. MILP readers want every column, and at least one, to
  /// occur.
  std::vector<Cell> objective(const std::optional<Objective>& goal) const;

  /// Returns the largest coefficient in the rows that stand for linear constraints and inequalities.
  Weight heaviestWeight() const { return heaviestWeight_; }

 private:
  struct RowEnd {
    Weight bound;
    bool isEquation;
    Lit indicator;
  };

  ColumnName nameOfWide(uint32_t column) const;
  bool isAbsent(Lit lit) const { return domains_[lit.atom()] == Domain::Absent; }
  void addLinears();
  void addMaxima();
  void relaxNetworkColumns();
  void addDigits(AtLeast constraint);
  void store(const Row& row);
  void forEachLevelRow(const RowVisitor& visit) const;
  void forEachFlowRow(const RowVisitor& visit) const;
  uint32_t arcNumberOf(uint32_t flow) const {
    return checkedCount(formula_.acyclic.arcs.size() - (columnCount() - flow));
  }
  const Arc& arcOfFlow(uint32_t flow) const { return formula_.acyclic.arcs[arcNumberOf(flow)]; }

  const Formula& formula_;
  const Levels& levels_;
  FlatLists<Cell> linearCells_;
  std::vector<RowEnd> linearEnds_;
  std::vector<bool> isLeftOut_;  ///< for each clause, whether another row says it
  std::vector<uint32_t> carryBounds_;
  Weight heaviestWeight_ = 0;
  Table<Atom, Domain> domains_;
  const uint32_t firstMaximum_;
  const uint32_t firstCarry_;
  uint32_t firstLevel_ = 0;
  uint32_t firstAmount_ = 0;
  uint32_t firstFlow_ = 0;
  uint32_t flowCount_ = 0;
};

}  // namespace lp2x::core
