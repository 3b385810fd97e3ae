// A MILP solver as a Python module. modules/serve.py is the other side, and describes the messages. It reports every
// model and bound as it comes, so at a time limit or Ctrl-C it can simply be ended.
#include "libtranslate/milp/inequality_rows.h"
#include "tools/solvers/module_sources.h"
#include "tools/solvers/session.h"

namespace lp2x::core {
namespace {

constexpr std::array<Named<SolverStatus>, 4> kEndings{{{"stopped", SolverStatus::Unknown},
                                                       {"infeasible", SolverStatus::Unsatisfiable},
                                                       {"within-gap", SolverStatus::NearlyOptimal},
                                                       {"optimal", SolverStatus::Optimal}}};

/// As [NAMES, COEFFICIENTS, BOUND].
void writeRow(const Row& row, const Formula& whole, Output& out) {
  out << "[[";
  for (const uint32_t i : upTo(row.cells.size())) {
    const uint32_t column = row.cells[i].column;
    const bool isInteger = column >= whole.atomCount;
    out << (i > 0 ? "," : "") << (isInteger ? "\"n" : "\"x") << column - (isInteger ? whole.atomCount : 0) << '"';
  }
  out << "],[";
  for (const uint32_t i : upTo(row.cells.size())) out << (i > 0 ? "," : "") << row.cells[i].coefficient;
  out << "]," << row.bound << ']';
}

void writeRows(const Formula& part, Extent skipped, const Formula& whole, Output& out) {
  std::string_view separator;
  const auto write = [&](const Row& row) { writeRow(row, whole, out << std::exchange(separator, ",")); };
  out << '[';
  forEachRow(part, skipped, write);
  forEachInequalityRow(Span(part.inequalities).after(skipped.inequalities), whole, write);
  out << ']';
}

class ModuleSession : public Session {
 public:
  ModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call)
      : Session(formula, levels, call),
        worker_(install(), {errorPath_, "", true, call.request.stop}),
        requests_(worker_.input()) {}

 private:
  /// Returns the command line. The interpreter then imports the module while the input is written.
  std::vector<std::string> install() {
    installModuleSources(scratch_);
    std::vector<std::string> line{call_.executable, "-B", scratch_.path() + "/serve.py", std::string(call_.spec.module),
                                  inputPath_};
    line.insert(line.end(), call_.request.arguments.begin(), call_.request.arguments.end());
    return line;
  }

  SolverResult exchange(const Question& question, const OnModel& onModel) override {
    send(question);
    if (!replies_) replies_.emplace(worker_.output(), outputName());
    SolverResult result;
    for (Scanner& in = *replies_; in.nextLine();) {
      const std::string_view kind = in.word();
      if (kind == "model") {
        result.status = SolverStatus::Satisfiable;
        result.value = parseReal(in.word());
        onModel(readModel(in));
      } else if (kind == "bound") {
        result.bound = parseReal(in.word());
        if (result.bound) question.onBound(*result.bound);
      } else if (kind == "done") {
        const SolverStatus ending = findNamed(kEndings, in.word(), "ending").value;
        if (ending != SolverStatus::Unknown) result.status = ending;
        return result;
      } else if (kind == "missing") {
        call_.failForMissingModule();
      } else if (kind == "refused") {
        fail(Failure::Usage, "{} refuses --solver-arg {}", call_.spec.name, excerpt(trimmed(in.rest()), 300));
      }
    }
    if (!isStopped()) failWith(worker_.wait());
    return result;
  }

  void send(const Question& question) {
    if (!sent_) {
      writeInput(Question(formula_));
      sent_ = formula_.extent();
    }
    requests_ << R"({"rows":)";
    writeRows(formula_, std::exchange(*sent_, formula_.extent()), formula_, requests_);
    requests_ << R"(,"temporary":)";
    writeRows(question.extra, {}, formula_, requests_);
    requests_ << R"(,"objective":)";
    Row objective;
    if (question.objective) {
      objective.setSum(question.objective->terms, -question.objective->constant);
      for (const Cell cell : cellsOf(question.objective->numberTerms, formula_)) objective.cells.push_back(cell);
    }
    writeRow(objective, formula_, requests_);
    requests_ << fmt::format(R"(,"tolerance":{:.0e}}})", question.tolerance) << '\n';
    requests_.flush();
  }

  Model readModel(Scanner& in) const {
    Model model(formula_.atomCount);
    while (!in.atLineEnd()) {
      const std::optional<ColumnName> column = parseColumnName(in.word());
      if (!column) in.error("expected the name of a column");
      const Weight value = in.integer("a value", -kUnbounded, kUnbounded);
      if (column->kind == ColumnName::Integer && column->number < formula_.ranges.size())
        model.setValue(Number{column->number}, value);
      // The file may have one more variable, which is always true.
      if (column->kind == ColumnName::Variable && column->number < model.size()) model.set(pos(Atom{column->number}));
    }
    return model;
  }

  Process worker_;
  Output requests_;
  std::optional<Scanner> replies_;
  std::optional<Extent> sent_;
};

}  // namespace

std::unique_ptr<Session> openModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call) {
  return std::make_unique<ModuleSession>(formula, levels, call);
}

}  // namespace lp2x::core
