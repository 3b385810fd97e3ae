// CPLEX LP, in the subset that all the MILP solvers of docs/solvers.md read.
#include <cmath>
#include <cstdlib>

#include "formats/readable/row_names.h"
#include "formats/write/milp.h"

namespace lp2x::core {
namespace {

/// Keeps lines under 255 characters, whatever the size of the numbers.
constexpr uint32_t kCellsPerLine = 5;

void writeCells(Span<Cell> cells, const Matrix& matrix, const Style& style, Output& out) {
  uint32_t written = 0;
  for (const auto [column, coefficient] : cells) {
    if (written > 0 && written % kCellsPerLine == 0 && style.rowNames == nullptr) out << '\n';
    out << std::string_view(coefficient < 0 ? " - " : " + ", 3);
    if (std::abs(coefficient) != 1) out << std::abs(coefficient) << ' ';
    writeColumnName(matrix.name(column), style, out);
    ++written;
  }
}

void writeCells(Span<RealCell> cells, bool continuesLine, const Style& style, Output& out) {
  uint32_t written = continuesLine ? kCellsPerLine : 0;
  for (const auto& [column, coefficient] : cells) {
    if (written > 0 && written % kCellsPerLine == 0) out << '\n';
    out << (coefficient < 0 ? " - " : " + ") << textOf(std::abs(coefficient)) << ' ';
    writeColumnName(column, style, out);
    ++written;
  }
}

void writeIndicator(Lit indicator, const Style& style, Output& out) {
  if (indicator == kTrue) return;
  style.writeVariable(index(indicator.atom()), out << ' ') << (indicator.negative() ? " = 0 ->" : " = 1 ->");
}

/// Writes the positive terms first. The row is broken into lines only when its names are final.
template <class AnyCell, class Bound, class NameOf>
void writeForPeople(std::vector<AnyCell> cells, Bound bound, bool isEquation, NameOf nameOf, Output& out) {
  const bool isNegated = readsBetterNegated(cells, bound);
  for (AnyCell& cell : cells) cell.coefficient = isNegated ? -cell.coefficient : cell.coefficient;
  std::stable_partition(cells.begin(), cells.end(), [](const AnyCell& cell) { return cell.coefficient > 0; });
  std::string_view plus = " ";
  for (const auto& [column, coefficient] : cells) {
    out << (coefficient < 0 ? " - " : plus);
    if (std::abs(coefficient) != 1) out << fmt::format("{} ", std::abs(coefficient));
    writeColumnName(nameOf(column), Style{}, out);
    plus = " + ";
  }
  out << fmt::format(" {} {}\n",
                     isEquation  ? "="
                     : isNegated ? "<="
                                 : ">=",
                     bound == 0  ? 0
                     : isNegated ? -bound
                                 : bound);
}

template <class Columns>
void writeNames(std::string_view title, const Columns& columns, const Matrix& matrix, const Style& style, Output& out) {
  for (const uint32_t column : columns) {
    out << std::exchange(title, "") << ' ';
    writeColumnName(matrix.name(column), style, out);
    out << '\n';
  }
}

}  // namespace

void writeLp(const Lowered& lowered, const Style& style, Output& out, Report& report) {
  const Formula& formula = lowered.formula;
  const Matrix matrix(formula, lowered.levels, lowered.usesIndicators, lowered.relaxesNetworks);
  writeMilpPreamble(lowered, matrix, "\\", "lp", out, report);
  out << "Minimize\n cost:";
  writeCells(matrix.objective(lowered.goal), matrix, style, out);
  const std::vector<RealCell> reals = objectiveOf(formula.observed.reals);
  writeCells(reals, true, style, out);
  out << "\nSubject To\n";
  uint64_t indicatorCount = 0;
  matrix.forEachRow([&](const Row& row) {
    if (style.rowNames != nullptr) {
      writeIndicator(row.indicator, style, out << ' ' << style.rowNames->next(row, matrix) << ':');
      return writeForPeople(
          row.cells, row.bound, row.isEquation, [&](uint32_t column) { return matrix.name(column); }, out);
    }
    if (row.indicator != kTrue) writeIndicator(row.indicator, style, out << " i" << ++indicatorCount << ':');
    writeCells(row.cells, matrix, style, out);
    out << (row.isEquation ? " = " : " >= ") << row.bound << '\n';
  });
  uint64_t realRowCount = 0;
  for (const RealRow& row : rowsOf(formula.observed.reals)) {
    writeIndicator(row.indicator, style, out << " q" << ++realRowCount << ':');
    if (style.rowNames != nullptr) {
      writeForPeople(
          row.cells, row.bound, false, [](const ColumnName& column) { return column; }, out);
      continue;
    }
    writeCells(row.cells, false, style, out);
    out << " >= " << textOf(row.bound) << '\n';
  }
  const std::vector<uint32_t> relaxed = matrix.variableColumns(Matrix::Domain::Continuous);
  if (matrix.columnCount() > formula.atomCount || !reals.empty() || !relaxed.empty()) out << "Bounds\n";
  for (const uint32_t column : relaxed) style.writeVariable(column, out << " 0 <= ") << " <= 1\n";
  for (const RealCell& cell : reals) {
    writeColumnName(cell.column, style, out << ' ');
    out << " free\n";
  }
  for (const uint32_t column : IdRange<uint32_t>(formula.atomCount, matrix.columnCount())) {
    out << ' ' << matrix.range(column).least << " <= ";
    writeColumnName(matrix.name(column), style, out);
    out << " <= " << matrix.range(column).most << '\n';
  }
  writeNames("Binary\n", matrix.variableColumns(Matrix::Domain::Binary), matrix, style, out);
  const bool hasWholeReals = formula.observed.reals.hasWholeVariable();
  writeNames(hasWholeReals ? "" : "General\n", matrix.integerColumns(), matrix, style,
             out << (hasWholeReals ? "General\n" : ""));
  for (const RealCell& cell : reals) {
    if (cell.column.kind == ColumnName::Integer) out << " n" << cell.column.number << '\n';
  }
  out << "End\n";
}

}  // namespace lp2x::core
