#include "formats/write/start.h"

#include "formats/write/milp.h"
#include "libtranslate/base/named.h"

namespace lp2x::core {
namespace {

constexpr std::array<Named<std::string_view>, 5> kStartExtensions{
    {{"highs", "sol"}, {"cbc", "sol"}, {"scip", "sol"}, {"cplex", "mst"}, {"gurobi", "mst"}}};

}  // namespace

std::vector<StartValue> startValuesOf(const Lowered& lowered, Span<Lit> lits, const Model* model) {
  const Formula& formula = lowered.formula;
  const Matrix matrix(formula, lowered.levels, lowered.usesIndicators);
  std::vector<std::optional<Weight>> values(matrix.columnCount());
  values[index(kTrue.atom())] = 1;
  for (const Lit lit : lits) values[index(lit.atom())] = lit.negative() ? 0 : 1;
  std::vector<uint32_t> columns = matrix.variableColumns(Matrix::Domain::Binary);
  const Maximum* maximum = formula.structure.maxima.data();
  for (const uint32_t column : IdRange<uint32_t>(formula.atomCount, matrix.columnCount())) {
    columns.push_back(column);
    const ColumnName name = matrix.name(column);
    if (model != nullptr && name.kind == ColumnName::Integer) values[column] = model->value(Number{name.number});
    if (model != nullptr && name.kind == ColumnName::Maximum) values[column] = (maximum++)->leastIn(*model);
  }
  std::vector<ColumnName> names;
  for (const uint32_t column : columns) names.push_back(matrix.name(column));
  for (const RealCell& cell : objectiveOf(formula.observed.reals)) names.push_back(cell.column);
  std::vector<StartValue> start;
  for (std::string& name : namesOf(names))
    start.push_back({std::move(name), start.size() < columns.size() ? values[columns[start.size()]] : std::nullopt});
  return start;
}

std::string_view extensionOfStart(std::string_view solver) {
  return findNamed(kStartExtensions, solver, "solver for a start file").value;
}

void writeStart(std::string_view solver, Span<StartValue> values, Output& out) {
  if (solver == "cplex") out << "<?xml version=\"1.0\"?>\n<CPLEXSolution version=\"1.2\">\n<header/>\n<variables>\n";
  if (solver == "highs") out << "=obj= 0\n";
  if (solver == "cbc") out << "Start\n";
  uint64_t number = 0;
  for (const auto& [column, value] : values) {
    // SCIP and HiGHS take a column that is left out for 0. HiGHS searches for the value of one that is fractional.
    if (!value && solver == "scip") out << column << " unknown\n";
    if (!value && solver == "highs") out << column << " 0.5\n";
    if (!value) continue;
    if (solver == "cbc") out << number++ << ' ';
    solver == "cplex" ? out << "<variable name=\"" << column << "\" value=\"" << *value << "\"/>\n"
                      : out << column << ' ' << *value << '\n';
  }
  if (solver == "cplex") out << "</variables>\n</CPLEXSolution>\n";
}

}  // namespace lp2x::core
