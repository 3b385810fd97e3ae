// What a FlatZinc solver prints, by the MiniZinc handbook.
#include "formats/decode/solver_output.h"

namespace lp2x::core {
namespace {

/// NAME = VALUE;
void readAssignment(std::string_view line, Scanner& in, ModelSink& sink) {
  const size_t equals = line.find('=');
  if (equals == std::string_view::npos || line.back() != ';')
    in.error("expected NAME = VALUE;, but found '{}'", excerpt(line));
  const std::string_view name = trimmed(line.substr(0, equals));
  const std::string_view value = trimmed(line.substr(equals + 1, line.size() - equals - 2));
  if (name == "cost" || name == "_objective") return;
  const ColumnName column = sink.columnNamed(name);
  const std::optional<int64_t> number = parseInteger(value);
  if (column.kind == ColumnName::Integer && number) return sink.setInteger(column.number, *number);
  if (column.kind != ColumnName::Variable || (value != "true" && value != "false"))
    sink.reject(fmt::format("{} cannot be '{}'", name, excerpt(value)));
  sink.set(column.number, value == "true");
}

}  // namespace

SolverStatus readFznOutput(Scanner& in, ModelSink& sink) {
  SolverStatus status = SolverStatus::Unknown;
  do {
    const std::string_view line = trimmed(in.rest());
    if (line == "----------") {
      sink.finish(true);
    } else if (line == "==========") {
      status = SolverStatus::Optimal;
    } else if (line == "=====UNSATISFIABLE=====") {
      status = SolverStatus::Unsatisfiable;
    } else if (startsWith(line, "=====") && line != "=====UNKNOWN=====") {
      in.error("the solver says {}", excerpt(line));
    } else if (!startsWith(line, "%") && !startsWith(line, "=====")) {
      readAssignment(line, in, sink);
    }
  } while (in.nextLine());
  if (sink.hasValues()) in.error("the last solution is cut off");
  return status;
}

}  // namespace lp2x::core
