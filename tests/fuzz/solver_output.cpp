#include "formats/decode/solver_output.h"

#include "tests/fuzz/fuzz.h"

void lp2x::core::fuzz(std::string_view data) {
  StoredTranslation translation{
      nullptr,
      {},
      {{ColumnName::Variable, 1}, {ColumnName::Variable, 2}, {ColumnName::Integer, 0}, {ColumnName::Variable, 3}}};
  Formula& formula = translation.formula;
  formula.addClause({formula.addVariable(), formula.addVariable()});
  formula.observed.objectives.push_back({{0, {{formula.addVariable(), 5}}}});
  formula.ranges.resize(2);
  for (const char* format : {"cnf", "wcnf", "qdimacs", "smt", "lp", "fzn"}) {
    translation.target = &findTarget(format);
    try {
      Scanner in(bytesOf(data), "output");
      readSolverOutput(in, translation, [&](const Model& model) { answerOf(formula.observed, model); });
    } catch (const Error& error) {
      if (error.failure() != Failure::Input) throw;
    }
  }
}
