#pragma once

#include "formats/decode/translation.h"

namespace lp2x::core {

/// Turns the rows of an OPB, LP or MPS translation back into linear constraints and arcs. Row 0 is the objective, which
/// matters only for the order of the columns.
class RowCollector {
 public:
  RowCollector(Scanner& in, StoredTranslation& stored) : in_(in), stored_(stored) {}

  Lit variable(std::string_view name) const;
  Weight number(std::string_view text) const;

  void addArc(uint32_t from, uint32_t to, Lit lit);
  void addCell(uint32_t row, std::string_view column, Weight coefficient);
  void setBound(uint32_t row, Weight bound);
  void finish();

 private:
  struct Cell {
    uint32_t row;
    ColumnName column;
    Weight coefficient;
  };

  void addRow(Span<Cell> cells, Weight bound);

  Scanner& in_;
  StoredTranslation& stored_;
  std::vector<Cell> cells_;
  std::vector<Weight> bounds_{0};
  IntegerMap<bool> seenColumns_;
  IntegerMap<Node> nodes_;
  std::vector<WeightedLit> terms_;
};

}  // namespace lp2x::core
