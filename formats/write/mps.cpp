// Free MPS.
#include <map>

#include "formats/write/milp.h"

namespace lp2x::core {
namespace {

/// Row 0 is the objective.
struct Entry {
  uint32_t row;
  Weight coefficient;
};

void writeColumns(IdRange<uint32_t> columns, const FlatLists<Entry>& entries, const Matrix& matrix, const Style& style,
                  Output& out) {
  for (const uint32_t column : columns) {
    for (const Entry entry : entries[column]) {
      out << ' ';
      writeColumnName(matrix.name(column), style, out);
      out << " r" << entry.row << ' ' << entry.coefficient << '\n';
    }
  }
}

}  // namespace

void writeMps(const Lowered& lowered, const Style& style, Output& out, Report& report) {
  const Matrix matrix(lowered.formula, lowered.levels, lowered.usesIndicators);
  const std::vector<Cell> objective = matrix.objective(lowered.goal);
  std::vector<Weight> bounds;
  std::string senses;
  std::map<size_t, Lit> indicators;
  const auto entries = FlatLists<Entry>::grouped(matrix.columnCount(), [&](auto emit) {
    for (const Cell cell : objective) emit(cell.column, Entry{0, cell.coefficient});
    bounds.assign(1, 0);
    senses = "N";
    matrix.forEachRow([&](const Row& row) {
      for (const Cell cell : row.cells) {
        emit(cell.column, Entry{static_cast<uint32_t>(bounds.size()), cell.coefficient});
      }
      if (row.indicator != kTrue) indicators[bounds.size()] = row.indicator;
      bounds.push_back(row.bound);
      senses += row.isEquation ? 'E' : 'G';
    });
  });

  writeMilpPreamble(lowered, matrix, "*", "mps", out, report);
  // CBC tells the free form from the fixed one by this word.
  out << "NAME lp2x FREE\nROWS\n";
  for (const uint32_t row : upTo(bounds.size())) out << ' ' << senses[row] << " r" << row << '\n';
  out << "COLUMNS\n m1 'MARKER' 'INTORG'\n";
  writeColumns(matrix.binaryColumns(), entries, matrix, style, out);
  writeColumns(matrix.integerColumns(), entries, matrix, style, out);
  out << " m2 'MARKER' 'INTEND'\n";
  writeColumns(matrix.continuousColumns(), entries, matrix, style, out);
  out << "RHS\n";
  for (const uint32_t row : upTo(bounds.size())) {
    if (bounds[row] != 0) out << " rhs r" << row << ' ' << bounds[row] << '\n';
  }
  out << "BOUNDS\n";
  for (const uint32_t column : IdRange<uint32_t>(1, matrix.columnCount())) {
    const auto writeBound = [&](std::string_view kind, Weight bound) {
      out << ' ' << kind << " bound ";
      writeColumnName(matrix.name(column), style, out);
      out << ' ' << bound << '\n';
    };
    const Range range = matrix.range(column);
    if (range.least != 0) writeBound("LO", range.least);
    writeBound("UP", range.most);
  }
  if (!indicators.empty()) out << "INDICATORS\n";
  for (const auto [row, lit] : indicators) {
    writeColumnName(matrix.name(index(lit.atom())), style, out << " IF r" << row << ' ');
    out << (lit.negative() ? " 0\n" : " 1\n");
  }
  out << "ENDATA\n";
}

}  // namespace lp2x::core
