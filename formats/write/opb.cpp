#include "formats/decode/map.h"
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

void writeOpb(const Formula& formula, const Style& /*style*/, Output& out, Report& /*report*/) {
  out << "* #variable= " << formula.variableCount()
      << " #constraint= " << formula.clauses.size() + formula.linears.size() << '\n';
  writeMap(formula, "*", "opb", out);
  if (!formula.acyclic.arcs.empty()) writeGraphComments(formula.acyclic, "*", "x", out);
  if (formula.goal) {
    out << "min: ";
    writeCells(goalCells(formula), out);
    out << ";\n";
  }
  forEachRow(formula, {}, [&](const Row& row) {
    writeCells(row.cells, out);
    out << ">= " << row.bound << " ;\n";
  });
  writeMapEnd("*", out);
}

}  // namespace lp2x::core
