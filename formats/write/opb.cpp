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

}  // namespace

void writeOpb(const Lowered& lowered, const Style& /*style*/, Output& out, Report& /*report*/) {
  const Formula& formula = lowered.formula;
  out << "* #variable= " << formula.variableCount()
      << " #constraint= " << formula.clauses.size() + formula.linears.size() << '\n';
  writeMap(formula, "*", "opb", out);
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
