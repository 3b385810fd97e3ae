// Free MPS.
#include "formats/decode/map.h"
#include "formats/write/columns.h"

namespace lp2x::core {
namespace {

/// Row 0 is the objective.
struct Entry {
  uint32_t row;
  Weight coefficient;
};

void writeColumns(IdRange<uint32_t> range, const FlatLists<Entry>& entries, const Columns& columns, const Style& style,
                  Output& out) {
  for (const uint32_t column : range) {
    for (const Entry entry : entries[column]) {
      out << ' ';
      writeColumnName(columns, column, style, out);
      out << " r" << entry.row << ' ' << entry.coefficient << '\n';
    }
  }
}

}  // namespace

void writeMps(const Formula& formula, const Style& style, Output& out) {
  const Columns columns(formula);
  const std::vector<Cell> objective = objectiveRow(formula);
  std::vector<Weight> bounds;
  const auto entries = FlatLists<Entry>::grouped(columns.count(), [&](auto emit) {
    for (const Cell cell : objective) emit(cell.column, Entry{0, cell.coefficient});
    bounds.assign(1, 0);
    forEachRow(formula, [&](const Row& row) {
      for (const Cell cell : row.cells) {
        emit(cell.column, Entry{static_cast<uint32_t>(bounds.size()), cell.coefficient});
      }
      bounds.push_back(row.bound);
    });
  });

  writeMap(formula, "*", "mps", out);
  // CBC tells the free form from the fixed one by this word.
  out << "NAME lp2x FREE\nROWS\n N r0\n";
  for (const uint32_t row : IdRange<uint32_t>(1, bounds.size())) out << " G r" << row << '\n';
  out << "COLUMNS\n m1 'MARKER' 'INTORG'\n";
  writeColumns(columns.binary(), entries, columns, style, out);
  out << " m2 'MARKER' 'INTEND'\n";
  writeColumns(columns.continuous(), entries, columns, style, out);
  out << "RHS\n";
  for (const uint32_t row : upTo(bounds.size())) {
    if (bounds[row] != 0) out << " rhs r" << row << ' ' << bounds[row] << '\n';
  }
  out << "BOUNDS\n";
  for (const uint32_t column : IdRange<uint32_t>(1, columns.count())) {
    out << " UP bound ";
    writeColumnName(columns, column, style, out);
    out << ' ' << columns.upperBound(column) << '\n';
  }
  out << "ENDATA\n";
}

}  // namespace lp2x::core
