// CPLEX LP, in the subset that HiGHS, CBC and GLPK all read.
#include <cstdlib>

#include "formats/decode/map.h"
#include "formats/write/columns.h"

namespace lp2x::core {
namespace {

/// Keeps lines under 255 characters, whatever the size of the numbers.
constexpr uint32_t kCellsPerLine = 5;

void writeCells(Span<Cell> cells, const Columns& columns, const Style& style, Output& out) {
  uint32_t written = 0;
  for (const auto [column, coefficient] : cells) {
    if (written > 0 && written % kCellsPerLine == 0) out << '\n';
    out << (coefficient < 0 ? " - " : " + ");
    if (std::abs(coefficient) != 1) out << std::abs(coefficient) << ' ';
    writeColumnName(columns, column, style, out);
    ++written;
  }
}

}  // namespace

void writeLp(const Formula& formula, const Style& style, Output& out) {
  const Columns columns(formula);
  writeMap(formula, "\\", "lp", out);
  out << "Minimize\n cost:";
  writeCells(objectiveRow(formula), columns, style, out);
  out << "\nSubject To\n";
  forEachRow(formula, [&](const Row& row) {
    writeCells(row.cells, columns, style, out);
    out << " >= " << row.bound << '\n';
  });
  if (formula.levels.size() > 0) out << "Bounds\n";
  for (const uint32_t column : columns.continuous()) {
    out << " 0 <= ";
    writeColumnName(columns, column, style, out);
    out << " <= " << columns.upperBound(column) << '\n';
  }
  out << "Binary\n";
  for (const uint32_t column : columns.binary()) {
    out << ' ';
    writeColumnName(columns, column, style, out);
    out << '\n';
  }
  out << "End\n";
}

}  // namespace lp2x::core
