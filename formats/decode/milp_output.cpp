// The solution files of MILP solvers.
#include <cmath>
#include <nlohmann/json.hpp>

#include "formats/decode/solver_output.h"

namespace lp2x::core {
namespace {

constexpr double kIntegralityTolerance = 1e-4;
constexpr double kNoiseOfWholeValue = 1e-7;

/// The value of an XML attribute in a line, or nothing.
std::string_view attribute(std::string_view line, std::string_view name) {
  const std::string key = std::string(name) + "=\"";
  const size_t at = line.find(key);
  if (at == std::string_view::npos) return {};
  const std::string_view value = line.substr(at + key.size());
  return value.substr(0, value.find('"'));
}

class SolutionReader {
 public:
  SolutionReader(Scanner& in, ModelSink& sink) : in_(in), sink_(sink) {}

  SolverResult result(SolverStatus status) const {
    return {status, objective_, bound_, leftGap_, resolution_, verdict_};
  }

  SolverStatus highs() {
    in_.expectLine("the model status");
    const std::string& verdict = readVerdict(in_.rest());
    // `decode` doubts this where the objective may be unbounded.
    if (verdict == "Infeasible" || verdict == "Primal infeasible or unbounded") return SolverStatus::Unsatisfiable;
    skipTo("# Primal solution values");
    in_.expectLine("the solution");
    if (trimmed(in_.rest()) != "Feasible") return SolverStatus::Unknown;
    return highsColumns(verdict == "Optimal" ? SolverStatus::NearlyOptimal : SolverStatus::Satisfiable);
  }

  SolverStatus highsColumns(SolverStatus status) {
    skipTo("Objective");
    objective_ = real(in_.word());
    skipTo("# Columns");
    // A negative count announces a list without the zeros.
    const int64_t count = in_.integer("the number of columns", -kMaxInt, kMaxInt);
    for (int64_t left = std::abs(count); left > 0; --left) {
      in_.expectLine("the last column");
      readNamedValue();
    }
    return finish(status, count > 0);
  }

  SolverStatus cbc() {
    const std::string& verdict = readVerdict(in_.rest());
    if (startsWith(verdict, "Infeasible") || startsWith(verdict, "Integer infeasible")) {
      return SolverStatus::Unsatisfiable;
    }
    const bool optimal = startsWith(verdict, "Optimal");
    if (!optimal && (!startsWith(verdict, "Stopped") || contains(verdict, "no integer solution"))) {
      return SolverStatus::Unknown;
    }
    objective_ = real(trimmed(verdict.substr(verdict.rfind(' ', trimmed(verdict).size() - 1))));
    constexpr double kNoSolution = 1e49;
    if (*objective_ > kNoSolution) return SolverStatus::Unknown;
    while (in_.nextLine()) {
      if (contains(in_.peekWord(), "**")) in_.word();
      in_.count("a column number");
      // With printingOptions all, the rows come first.
      if (sink_.translation().columnNamed(in_.peekWord()) || sink_.hasValues()) readNamedValue();
    }
    if (!optimal) return finish(SolverStatus::Satisfiable, false);
    leftGap_ = contains(verdict, "gap");
    return finish(leftGap_ ? SolverStatus::NearlyOptimal : SolverStatus::Optimal, false);
  }

  /// With printingOptions csv, the file has no status.
  SolverStatus cbcCsv() {
    while (in_.nextLine()) {
      const std::string_view line = in_.rest();
      const size_t comma = line.rfind(',');
      if (comma == std::string_view::npos) in_.error("expected NAME,VALUE, but found '{}'", excerpt(line));
      setValue(trimmed(line.substr(0, comma)), trimmed(line.substr(comma + 1)));
    }
    return finish(SolverStatus::Satisfiable, false);
  }

  /// glpsol -o
  SolverStatus glpkReport() {
    resolution_ = kGlpkObjectiveResolution;
    skipTo("Status:");
    const std::string& verdict = readVerdict(in_.rest());
    if (verdict == "INTEGER EMPTY") return SolverStatus::Unsatisfiable;
    if (verdict != "INTEGER OPTIMAL" && verdict != "INTEGER NON-OPTIMAL") return SolverStatus::Unknown;
    skipTo("Objective:");
    while (!in_.atLineEnd() && in_.word() != "=") continue;
    objective_ = real(in_.word());
    skipTo("No. Column name");
    in_.expectLine("the columns");
    while (in_.nextLine() && isDigit(in_.rest()[0])) {
      in_.word();
      const std::string name(in_.word());
      if (in_.atLineEnd()) in_.expectLine("the value of a column with a long name");
      in_.skipWord("*");
      setValue(name, in_.word());
    }
    return finish(verdict == "INTEGER OPTIMAL" ? SolverStatus::Optimal : SolverStatus::Satisfiable, true);
  }

  /// glpsol -w
  SolverStatus glpkRaw() {
    resolution_ = kGlpkObjectiveResolution;
    skipTo("s mip");
    in_.count("the number of rows");
    const std::vector<ColumnName>& columns = sink_.translation().columns;
    if (in_.count("the number of columns") != columns.size()) sink_.reject("the number of columns differs");
    const std::string& verdict = readVerdict(in_.word());
    if (verdict == "n") return SolverStatus::Unsatisfiable;
    if (verdict != "o" && verdict != "f") return SolverStatus::Unknown;
    objective_ = real(in_.word());
    while (in_.nextLine()) {
      if (!in_.skipWord("j")) continue;
      const ColumnName column =
          columns[static_cast<size_t>(in_.integer("a column", 1, static_cast<int64_t>(columns.size())) - 1)];
      setValue(column, in_.word());
    }
    return finish(verdict == "o" ? SolverStatus::Optimal : SolverStatus::Satisfiable, true);
  }

  /// Only the first solution of a pool is read; it is the incumbent.
  SolverStatus cplex() {
    SolverStatus status = SolverStatus::Satisfiable;
    do {
      const std::string_view line = in_.rest();
      const std::string_view code = attribute(line, "solutionStatusValue");
      if (code == "103" || code == "119") return SolverStatus::Unsatisfiable;
      if (code == "101" || code == "102") status = code == "101" ? SolverStatus::Optimal : SolverStatus::NearlyOptimal;
      if (contains(line, "objectiveValue=")) objective_ = real(attribute(line, "objectiveValue"));
      if (contains(line, "<variable ")) setValue(attribute(line, "name"), attribute(line, "value"));
      in_.expectLine("</CPLEXSolution>");
    } while (!contains(in_.rest(), "</CPLEXSolution>"));
    return finish(status, false);
  }

  /// The file has no status, so it cannot prove an optimum.
  SolverStatus gurobi() {
    do {
      const std::string_view line = in_.rest();
      if (startsWith(line, "# Objective value =")) objective_ = real(trimmed(line.substr(line.find('=') + 1)));
      if (line[0] != '#') readNamedValue();
    } while (in_.nextLine());
    return finish(SolverStatus::Satisfiable, false);
  }

  SolverStatus gurobiJson() {
    std::string text(in_.rest());
    while (in_.nextLine()) text += in_.rest();
    constexpr int kDeepest = 8;
    const auto shallow = [](int depth, auto /*event*/, auto& /*value*/) { return depth <= kDeepest; };
    // Older versions write numbers as strings.
    const auto textOf = [](const nlohmann::json& value) {
      return value.is_string() ? value.get<std::string>() : value.dump();
    };
    try {
      const nlohmann::json file = nlohmann::json::parse(text, shallow);
      const nlohmann::json& info = file.at("SolutionInfo");
      const std::string status = textOf(info.at("Status"));
      // The latter is "infeasible or unbounded", as with HiGHS.
      if (status == "3" || status == "4") return SolverStatus::Unsatisfiable;
      if (textOf(info.value("SolCount", nlohmann::json(0))) == "0") return SolverStatus::Unknown;
      objective_ = real(textOf(info.at("ObjVal")));
      if (status == "2") bound_ = real(textOf(info.value("ObjBound", info.at("ObjVal"))));
      for (const nlohmann::json& column : file.value("Vars", nlohmann::json::array())) {
        setValue(textOf(column.at("VarName")), textOf(column.at("X")));
      }
      return finish(status == "2" ? SolverStatus::NearlyOptimal : SolverStatus::Satisfiable, false);
    } catch (const nlohmann::json::exception& error) {
      in_.error("not a JSON solution of Gurobi: {}", excerpt(error.what(), 200));
    }
  }

  /// The shell's file starts with the status, and that of the library has none.
  SolverStatus scip() {
    const std::string& verdict = readVerdict(in_.rest());
    if (startsWith(verdict, "solution status: infeasible")) return SolverStatus::Unsatisfiable;
    if (startsWith(verdict, "solution status:")) in_.expectLine("the solution");
    if (trimmed(in_.rest()) == "no solution available") return SolverStatus::Unknown;
    skipTo("objective value:");
    objective_ = real(in_.word());
    while (in_.nextLine()) readNamedValue();
    if (verdict == "solution status: optimal solution found") return finish(SolverStatus::Optimal, false);
    leftGap_ = contains(verdict, "gap limit");
    return finish(leftGap_ ? SolverStatus::NearlyOptimal : SolverStatus::Satisfiable, false);
  }

 private:
  const std::string& readVerdict(std::string_view text) { return verdict_ = trimmed(withoutColours(text)); }

  void skipTo(std::string_view start) {
    while (!startsWith(in_.rest(), start)) in_.expectLine(fmt::format("'{}'", start));
    in_.resumeAt(in_.rest().data() + start.size());
  }

  double real(std::string_view text) const {
    const std::optional<double> value = parseReal(text);
    if (!value) in_.error("expected a number, but found '{}'", excerpt(text));
    return *value;
  }

  void setVariable(uint32_t variable, double value) {
    const bool truth = value > 0.5;
    sink_.set(variable, truth);
    const double distance = std::abs(value - (truth ? 1 : 0));
    if (sink_.translation().mayBeFraction(variable) && kNoiseOfWholeValue < value && value < 1 - kNoiseOfWholeValue) {
      sink_.noteFraction(Atom{variable});
    } else if (distance > kIntegralityTolerance) {
      sink_.reject(fmt::format("a binary variable has the value {}", value));
    }
  }

  /// The check of the model tells whether rounding did harm.
  Weight integerOf(std::string_view text) const {
    constexpr auto kLargest = static_cast<double>(kUnbounded);
    const double value = real(text);
    return std::llround(std::abs(value) < kLargest ? value : kLargest);
  }

  void setValue(ColumnName column, std::string_view text) {
    if (column.kind == ColumnName::Variable) setVariable(column.number, real(text));
    if (column.kind == ColumnName::Maximum) sink_.setMaximum(column, integerOf(text));
    if (column.kind == ColumnName::Integer) sink_.setInteger(column.number, integerOf(text));
  }

  /// SCIP lists the slack of each indicator.
  void setValue(std::string_view name, std::string_view text) {
    if (!startsWith(name, "indslack_")) setValue(sink_.columnNamed(name), text);
  }

  void readNamedValue() {
    const std::string_view name = in_.word();
    setValue(name, in_.word());
  }

  SolverStatus finish(SolverStatus status, bool complete) {
    sink_.finish(complete, objective_);
    return status;
  }

  Scanner& in_;
  ModelSink& sink_;
  std::optional<double> objective_;
  std::optional<double> bound_;
  std::string verdict_;
  bool leftGap_ = false;
  Weight resolution_ = kObjectiveResolution;
};

std::optional<SolverStatus> readDialect(Scanner& in, const StoredTranslation& translation, SolutionReader& reader) {
  const std::string line(trimmed(withoutColours(in.rest())));
  if (line == "Model status") return reader.highs();
  if (contains(line, " - objective value")) return reader.cbc();
  if (line == "name,solution") return reader.cbcCsv();
  if (startsWith(line, "Problem:")) return reader.glpkReport();
  if (startsWith(line, "c Problem:") || startsWith(line, "s mip")) return reader.glpkRaw();
  if (startsWith(line, "<?xml") || startsWith(line, "<CPLEXSolution")) return reader.cplex();
  if (startsWith(line, "{")) return reader.gurobiJson();
  if (startsWith(line, "solution status:") || startsWith(line, "objective value:") || line == "no solution available") {
    return reader.scip();
  }
  if (startsWith(line, "# Objective value") || startsWith(line, "# Solution for model") ||
      translation.columnNamed(in.peekWord())) {
    return reader.gurobi();
  }
  return std::nullopt;
}

}  // namespace

std::optional<SolverResult> readMilpSolution(Scanner& in, ModelSink& sink) {
  SolutionReader reader(in, sink);
  const std::optional<SolverStatus> status = readDialect(in, sink.translation(), reader);
  return status ? std::optional(reader.result(*status)) : std::nullopt;
}

SolverResult readHighsColumns(Scanner& in, ModelSink& sink) {
  SolutionReader reader(in, sink);
  return reader.result(reader.highsColumns(SolverStatus::Satisfiable));
}

}  // namespace lp2x::core
