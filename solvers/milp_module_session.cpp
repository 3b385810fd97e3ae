// The questions to a MILP module. modules/serve_milp.py is the other side, and describes them.
#include "formats/write/milp.h"
#include "libtranslate/milp/inequality_rows.h"
#include "solvers/module_session.h"

namespace lp2x::core {
namespace {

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

void writeRow(const RealRow& row, Output& out) {
  out << "[[";
  for (const uint32_t i : upTo(row.cells.size())) {
    writeColumnName(row.cells[i].column, Style{}, out << (i > 0 ? ",\"" : "\""));
    out << '"';
  }
  out << "],[";
  for (const uint32_t i : upTo(row.cells.size())) out << (i > 0 ? "," : "") << textOf(row.cells[i].coefficient);
  out << "]," << textOf(row.bound) << ']';
}

void writeRows(const Formula& part, Extent skipped, const Formula& whole, Output& out) {
  std::string_view separator;
  const auto write = [&](const Row& row) { writeRow(row, whole, out << std::exchange(separator, ",")); };
  out << '[';
  forEachRow(part, skipped, write);
  forEachInequalityRow(Span(part.inequalities).after(skipped.inequalities), whole, false, write);
  for (const RealInequality& inequality : Span(part.observed.reals.inequalities).after(skipped.realInequalities)) {
    if (const std::optional<RealRow> row = rowOf(inequality, whole.observed.reals))
      writeRow(*row, out << std::exchange(separator, ","));
  }
  out << ']';
}

void writeArcs(Span<Arc> arcs, Output& out) {
  std::string_view separator;
  out << '[';
  for (const auto [from, to, lit] : arcs) {
    if (lit == kFalse) continue;
    const std::string name = lit == kTrue ? "null" : fmt::format(R"("x{}")", index(lit.atom()));
    out << fmt::format("{}[{},{},{},{}]", std::exchange(separator, ","), index(from), index(to), name, lit.negative());
  }
  out << "],";
}

class MilpModuleSession : public ModuleSession {
 public:
  MilpModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call)
      : ModuleSession(formula, levels, call, "serve_milp.py") {}

 private:
  /// An inequality with a condition brings a new variable, and so a new session. Those that are added need no
  /// indicator.
  void send(const Question& question, Output& out) override {
    out << '{';
    if (!sent_) {
      const Span<Arc> arcs = lazyArcs();
      writeInput(Question(formula_), arcs.size());
      writeArcs(arcs, out << R"("arcs":)");
      sent_ = formula_.extent();
    }
    out << R"("rows":)";
    writeRows(formula_, std::exchange(*sent_, formula_.extent()), formula_, out);
    out << R"(,"temporary":)";
    writeRows(question.extra, {}, formula_, out);
    out << R"(,"start":{)";
    std::string_view separator;
    for (const Lit lit : question.hints) {
      if (!lit.constant())
        out << std::exchange(separator, ",") << "\"x" << index(lit.atom()) << (lit.negative() ? "\":0" : "\":1");
    }
    for (const Number variable :
         upTo<Number>(question.start != nullptr && !question.hints.empty() ? formula_.ranges.size() : 0))
      out << std::exchange(separator, ",") << "\"n" << index(variable) << "\":" << question.start->value(variable);
    out << R"(},"objective":)";
    Row objective;
    if (question.objective) {
      objective.setSum(question.objective->terms, -question.objective->constant);
      for (const Cell cell : cellsOf(question.objective->numberTerms, formula_)) objective.cells.push_back(cell);
    }
    question.minimizesReals ? writeRow({objectiveOf(formula_.observed.reals)}, out)
                            : writeRow(objective, formula_, out);
    out << fmt::format(R"(,"tolerance":{:.0e}}})", question.tolerance);
  }

  /// Subtours that are cut off as they come up spare the solver the columns of a flow, unless the user asks for those.
  Span<Arc> lazyArcs() const {
    if (!call_.spec.takesLazyRows || levels_.areAskedFor) return {};
    const Span<Arc> arcs = formula_.acyclic.arcs;
    const auto hasLevels = [&](const Arc& arc) { return index(arc.from) < levels_.firstFlowNode; };
    return arcs.after(static_cast<size_t>(std::partition_point(arcs.begin(), arcs.end(), hasLevels) - arcs.begin()));
  }

  std::optional<Extent> sent_;
};

}  // namespace

std::unique_ptr<Session> openMilpModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call) {
  return std::make_unique<MilpModuleSession>(formula, levels, call);
}

}  // namespace lp2x::core
