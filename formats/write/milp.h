// What the writers of LP and MPS share: the names of columns, the printing of numbers, and the opening comments.
#pragma once

#include <fmt/format.h>

#include "formats/write/write.h"
#include "libtranslate/milp/real_rows.h"

namespace lp2x::core {

/// x7 is variable 7, n5 integer 5, y6 real 6, k2 a carry, l3 the level of node 3, g8 an amount, and f9_3_4 the flow
/// on arc 9, from node 3 to node 4. z7_4 is a maximum whose bits are the 4 variables from 7 on.
[[gnu::always_inline]] inline void writeColumnName(const ColumnName& name, const Style& style, Output& out) {
  switch (name.kind) {
    case ColumnName::Variable:
      style.writeVariable(name.number, out);
      break;
    case ColumnName::Integer:
      out << 'n' << name.number;
      break;
    case ColumnName::Real:
      out << 'y' << name.number;
      break;
    case ColumnName::Carry:
      out << 'k' << name.number;
      break;
    case ColumnName::Level:
      out << 'l' << name.number;
      break;
    case ColumnName::Amount:
      out << 'g' << name.number;
      break;
    case ColumnName::Maximum:
      out << 'z' << name.number << '_' << name.from;
      break;
    case ColumnName::Flow:
      out << 'f' << name.number << '_' << name.from << '_' << name.to;
  }
}

/// Returns the usual names of these columns.
std::vector<std::string> namesOf(Span<ColumnName> columns);

/// True if a person would write the row as an upper bound, since it then has fewer negative numbers.
template <class Cells, class Bound>
bool readsBetterNegated(const Cells& cells, Bound bound) {
  const auto negatives = static_cast<size_t>(
      std::count_if(cells.begin(), cells.end(), [](const auto& cell) { return cell.coefficient < 0; }));
  return 2 * negatives > cells.size() || (2 * negatives == cells.size() && bound <= 0);
}

/// Prints the number with the fewest digits that give the same double.
inline std::string textOf(double number) { return fmt::format("{}", number == 0 ? 0 : number); }

/// Writes the decode map and the tolerance that the rows need, and warns of numbers that a solver can blur.
void writeMilpPreamble(const Lowered& lowered, const Matrix& matrix, std::string_view comment, std::string_view format,
                       Output& out, Report& report);

}  // namespace lp2x::core
