// Free MPS.
#include <map>

#include "formats/readable/row_names.h"
#include "formats/write/milp.h"

namespace lp2x::core {
namespace {

/// Row 0 is the objective.
struct Entry {
  uint32_t row;
  Weight coefficient;
};

/// Prints the names of the rows, which are r0 and so on unless the style has others.
class RowNamer {
 public:
  RowNamer(const Matrix& matrix, const Style& style) {
    if (style.rowNames == nullptr) return;
    names_.emplace_back("r0");
    matrix.forEachRow([&](const Row& row) { names_.push_back(style.rowNames->next(row, matrix)); });
  }

  Output& write(size_t row, Output& out) const {
    return names_.empty() ? out << " r" << row : out << ' ' << names_[row];
  }

 private:
  std::vector<std::string> names_;
};

/// The rows over reals, which are q1 and so on, by columns.
class RealColumns {
 public:
  explicit RealColumns(const Reals& reals) : rows(rowsOf(reals)), objective(objectiveOf(reals)) {
    for (const uint32_t row : upTo(rows.size())) {
      for (const auto& [column, coefficient] : rows[row].cells)
        entries_[{column.kind, column.number}].emplace_back(row + 1, coefficient);
    }
  }

  void writeEntries(const ColumnName& column, const Style& style, Output& out) const {
    const auto found = entries_.find({column.kind, column.number});
    if (found == entries_.end()) return;
    for (const auto& [row, coefficient] : found->second) {
      writeColumnName(column, style, out << ' ');
      out << " q" << row << ' ' << textOf(coefficient) << '\n';
    }
  }

  void writeColumns(ColumnName::Kind kind, const Style& style, Output& out) const {
    for (const auto& [column, coefficient] : objective) {
      if (column.kind != kind) continue;
      writeColumnName(column, style, out << ' ');
      writeEntries(column, style, out << " r0 " << textOf(coefficient) << '\n');
    }
  }

  const std::vector<RealRow> rows;
  const std::vector<RealCell> objective;

 private:
  std::map<std::pair<ColumnName::Kind, uint32_t>, std::vector<std::pair<uint32_t, double>>> entries_;
};

template <class Columns>
void writeColumns(const Columns& columns, const FlatLists<Entry>& entries, const Matrix& matrix,
                  const RealColumns& reals, const RowNamer& rows, const Style& style, Output& out) {
  for (const uint32_t column : columns) {
    for (const Entry entry : entries[column]) {
      out << ' ';
      writeColumnName(matrix.name(column), style, out);
      rows.write(entry.row, out) << ' ' << entry.coefficient << '\n';
    }
    if (!reals.rows.empty()) reals.writeEntries(matrix.name(column), style, out);
  }
}

}  // namespace

void writeMps(const Lowered& lowered, const Style& style, Output& out, Report& report) {
  const Matrix matrix(lowered.formula, lowered.levels, lowered.usesIndicators, lowered.relaxesNetworks);
  const std::vector<Cell> objective = matrix.objective(lowered.goal);
  std::vector<Weight> bounds;
  std::string senses;
  std::map<std::pair<char, size_t>, Lit> indicators;
  const RealColumns reals(lowered.formula.observed.reals);
  const auto entries = FlatLists<Entry>::grouped(matrix.columnCount(), [&](auto emit) {
    for (const Cell cell : objective) emit(cell.column, Entry{0, cell.coefficient});
    bounds.assign(1, 0);
    senses = "N";
    matrix.forEachRow([&](const Row& row) {
      const Weight sign = style.rowNames != nullptr && readsBetterNegated(row.cells, row.bound) ? -1 : 1;
      for (const Cell cell : row.cells) {
        emit(cell.column, Entry{static_cast<uint32_t>(bounds.size()), sign * cell.coefficient});
      }
      if (row.indicator != kTrue) indicators[{'r', bounds.size()}] = row.indicator;
      bounds.push_back(sign * row.bound);
      senses += row.isEquation ? 'E' : sign < 0 ? 'L' : 'G';
    });
  });

  const RowNamer rows(matrix, style);
  writeMilpPreamble(lowered, matrix, "*", "mps", out, report);
  // CBC tells the free form from the fixed one by this word.
  out << "NAME lp2x FREE\nROWS\n";
  for (const uint32_t row : upTo(bounds.size())) rows.write(row, out << ' ' << senses[row]) << '\n';
  for (const uint32_t row : upTo(reals.rows.size())) out << " G q" << row + 1 << '\n';
  out << "COLUMNS\n m1 'MARKER' 'INTORG'\n";
  writeColumns(matrix.variableColumns(Matrix::Domain::Binary), entries, matrix, reals, rows, style, out);
  writeColumns(matrix.integerColumns(), entries, matrix, reals, rows, style, out);
  reals.writeColumns(ColumnName::Integer, style, out);
  out << " m2  'MARKER' 'INTEND'\n";
  writeColumns(matrix.variableColumns(Matrix::Domain::Continuous), entries, matrix, reals, rows, style, out);
  writeColumns(matrix.continuousColumns(), entries, matrix, reals, rows, style, out);
  reals.writeColumns(ColumnName::Real, style, out);
  out << "RHS\n";
  for (const uint32_t row : upTo(bounds.size())) {
    if (bounds[row] != 0) rows.write(row, out << " rhs") << ' ' << bounds[row] << '\n';
  }
  for (const uint32_t row : upTo(reals.rows.size())) {
    if (reals.rows[row].bound != 0) out << " rhs q" << row + 1 << ' ' << textOf(reals.rows[row].bound) << '\n';
    if (reals.rows[row].indicator != kTrue) indicators[{'q', row + 1}] = reals.rows[row].indicator;
  }
  out << "BOUNDS\n";
  for (const uint32_t column : IdRange<uint32_t>(1, matrix.columnCount())) {
    const auto writeBound = [&](std::string_view kind, Weight bound) {
      out << ' ' << kind << " bound ";
      writeColumnName(matrix.name(column), style, out);
      out << ' ' << bound << '\n';
    };
    if (entries[column].empty() && column < lowered.formula.atomCount) continue;
    const Range range = matrix.range(column);
    if (range.least != 0) writeBound("LO", range.least);
    writeBound("UP", range.most);
  }
  for (const RealCell& cell : reals.objective) {
    writeColumnName(cell.column, style, out << " FR bound ");
    out << '\n';
  }
  if (!indicators.empty()) out << "INDICATORS\n";
  for (const auto& [row, lit] : indicators) {
    row.first == 'r' ? rows.write(row.second, out << " IF") : out << " IF q" << row.second;
    writeColumnName(matrix.name(index(lit.atom())), style, out << ' ');
    out << (lit.negative() ? " 0\n" : " 1\n");
  }
  out << "ENDATA\n";
}

}  // namespace lp2x::core
