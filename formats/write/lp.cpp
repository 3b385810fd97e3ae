// CPLEX LP, in the subset that all the MILP solvers of docs/solvers.md read.
#include <cstdlib>

#include "formats/write/milp.h"

namespace lp2x::core {
namespace {

/// Keeps lines under 255 characters, whatever the size of the numbers.
constexpr uint32_t kCellsPerLine = 5;

void writeCells(Span<Cell> cells, const Matrix& matrix, const Style& style, Output& out) {
  uint32_t written = 0;
  for (const auto [column, coefficient] : cells) {
    if (written > 0 && written % kCellsPerLine == 0) out << '\n';
    out << std::string_view(coefficient < 0 ? " - " : " + ", 3);
    if (std::abs(coefficient) != 1) out << std::abs(coefficient) << ' ';
    writeColumnName(matrix.name(column), style, out);
    ++written;
  }
}

void writeNames(std::string_view title, IdRange<uint32_t> columns, const Matrix& matrix, const Style& style,
                Output& out) {
  for (const uint32_t column : columns) {
    out << std::exchange(title, "") << ' ';
    writeColumnName(matrix.name(column), style, out);
    out << '\n';
  }
}

}  // namespace

void writeLp(const Lowered& lowered, const Style& style, Output& out, Report& report) {
  const Formula& formula = lowered.formula;
  const Matrix matrix(formula, lowered.levels, lowered.usesIndicators);
  writeMilpPreamble(lowered, matrix, "\\", "lp", out, report);
  out << "Minimize\n cost:";
  writeCells(matrix.objective(lowered.goal), matrix, style, out);
  out << "\nSubject To\n";
  uint64_t indicatorCount = 0;
  matrix.forEachRow([&](const Row& row) {
    if (row.indicator != kTrue) {
      writeColumnName(matrix.name(index(row.indicator.atom())), style, out << " i" << ++indicatorCount << ": ");
      out << (row.indicator.negative() ? " = 0 ->" : " = 1 ->");
    }
    writeCells(row.cells, matrix, style, out);
    out << (row.isEquation ? " = " : " >= ") << row.bound << '\n';
  });
  if (matrix.columnCount() > formula.atomCount) out << "Bounds\n";
  for (const uint32_t column : IdRange<uint32_t>(formula.atomCount, matrix.columnCount())) {
    out << ' ' << matrix.range(column).least << " <= ";
    writeColumnName(matrix.name(column), style, out);
    out << " <= " << matrix.range(column).most << '\n';
  }
  writeNames("Binary\n", matrix.binaryColumns(), matrix, style, out);
  writeNames("General\n", matrix.integerColumns(), matrix, style, out);
  out << "End\n";
}

}  // namespace lp2x::core
