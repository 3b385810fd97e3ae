// RowCollector turns the rows of an OPB, LP or MPS translation back into linear constraints and arcs, so that a
// solver's model can be checked against them. Row 0 is the objective, which matters only for the order of the columns.
#pragma once

#include "formats/decode/translation.h"

namespace lp2x::core {

class RowCollector {
 public:
  RowCollector(Scanner& in, StoredTranslation& stored) : in_(in), stored_(stored) {}

  Lit variable(std::string_view name) const;
  Weight coefficient(std::string_view text) const;
  Weight bound(std::string_view text) const;

  void addArc(uint32_t from, uint32_t to, Lit lit);
  void addCell(uint32_t row, std::string_view column, Weight coefficient);
  /// Notes that a column is continuous. It ignores the columns that stand for no Boolean variable.
  void declareContinuous(std::string_view column);
  void declareRow(uint32_t row, bool isEquation, bool isUpperBound);
  void setBound(uint32_t row, Weight bound);
  void finish();

 private:
  struct Cell {
    uint32_t row;
    ColumnName column;
    Weight coefficient;
  };

  struct RowEnd {
    Weight bound = 0;
    bool isEquation = false;
    bool isUpperBound = false;
  };

  Weight number(std::string_view text, Weight largest) const;
  void addRow(Span<Cell> cells, RowEnd end);
  void addDigit(Span<Cell> carries, Weight bound);
  Maximum& maximumNamed(ColumnName column);
  void addArcRow(Span<Cell> continuous);

  Scanner& in_;
  StoredTranslation& stored_;
  std::vector<Cell> cells_;
  std::vector<RowEnd> ends_{1};
  IntegerMap<bool> seenColumns_;
  IntegerMap<Node> nodes_;
  IntegerMap<size_t> placeOfMaximum_;
  std::vector<WeightedLit> terms_;
  AtLeast digits_{};       ///< the sum of the rows read so far, for a constraint that is split into digits
  Weight placeValue_ = 1;  ///< the place value of that constraint's next row
  double reach_ = 0;       ///< a bound on the magnitude of the numbers in `digits_`
};

}  // namespace lp2x::core
