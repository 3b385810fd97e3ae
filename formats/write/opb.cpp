#include "formats/names/map.h"
#include "formats/write/graph_comments.h"
#include "formats/write/write.h"
#include "libtranslate/encode/rows.h"

namespace lp2x::core {
namespace {

void writeCells(Span<Cell> cells, Output& out) {
  for (const Cell cell : cells) {
    out << (cell.coefficient < 0 ? "" : "+") << cell.coefficient << " x" << cell.column << ' ';
  }
}

/// The bits that the magnitudes of all numbers in one row, or in the objective, take together.
int integerSize(const Lowered& lowered) {
  uint64_t largest = 1;
  const auto measure = [&](const Row& row) {
    auto sum = static_cast<uint64_t>(std::abs(row.bound));
    for (const Cell cell : row.cells) sum += static_cast<uint64_t>(std::abs(cell.coefficient));
    largest = std::max(largest, sum);
  };
  measure({goalCells(lowered.goal)});
  forEachRow(lowered.formula, {}, measure);
  int bits = 0;
  for (; largest > 0; largest >>= 1U) ++bits;
  return bits;
}

}  // namespace

void writeOpb(const Lowered& lowered, const Style& style, Output& out, Report& /*report*/) {
  const Formula& formula = lowered.formula;
  out << "* #variable= " << formula.variableCount()
      << " #constraint= " << formula.clauses.size() + formula.linears.size();
  if (style.opb2024) out << " #equal= 0 intsize= " << integerSize(lowered);
  out << '\n';
  writeMap(formula, "*", "opb", out);
  if (lowered.isOneToOne) {
    out << "* ind";
    for (const Atom variable : variablesOf(formula.observed.tracked, formula)) out << ' ' << index(variable);
    out << " 0\n";
  }
  if (!formula.acyclic.arcs.empty()) writeGraphComments(formula.acyclic, "*", "x", out);
  if (lowered.goal) {
    out << "min: ";
    writeCells(goalCells(lowered.goal), out);
    out << ";\n";
  }
  forEachRow(formula, {}, [&](const Row& row) {
    writeCells(row.cells, out);
    out << ">= " << row.bound << " ;\n";
  });
  writeMapEnd("*", out);
}

}  // namespace lp2x::core
