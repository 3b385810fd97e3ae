#include "formats/readable_translation.h"

#include "formats/readable/row_names.h"
#include "formats/readable/variable_meanings.h"
#include "formats/write/milp.h"

namespace lp2x::core {
namespace {

std::vector<ColumnName> variablesOf(const Lowered& lowered, NameSyntax syntax) {
  const Formula& formula = lowered.formula;
  std::vector<ColumnName> columns;
  if (syntax == NameSyntax::Milp) {
    const Matrix matrix(formula, lowered.levels, lowered.usesIndicators);
    for (const uint32_t column : IdRange<uint32_t>(1, matrix.columnCount())) columns.push_back(matrix.name(column));
  } else {
    for (const Atom variable : formula.variables()) columns.push_back({ColumnName::Variable, index(variable)});
    for (const Number variable : formula.ranges.ids()) columns.push_back({ColumnName::Integer, index(variable)});
    for (const Node node : formula.acyclic.nodes()) columns.push_back({ColumnName::Level, index(node)});
  }
  const Reals& reals = formula.observed.reals;
  for (const Real variable : reals.variables.ids()) columns.push_back(columnOf(variable, reals));
  return columns;
}

Dictionary namesOfVariables(const Lowered& lowered, const Provenance* provenance, NameSyntax syntax, Speller& speller) {
  const VariableMeanings meanings(lowered.formula, provenance);
  const std::vector<ColumnName> columns = variablesOf(lowered, syntax);
  const std::vector<std::string> usual = namesOf(columns);
  Dictionary names;
  // The user's own names come first, so that only helpers have to give way.
  for (const bool isForHelpers : {false, true}) {
    for (const uint32_t i : upTo(columns.size())) {
      if (Span<std::string_view>({"atom", "integer", "real"}).contains(meanings.kindOf(columns[i])) != isForHelpers)
        names.emplace(usual[i], speller.variable(meanings.of(columns[i])));
    }
  }
  if (syntax != NameSyntax::FlatZinc) return names;
  for (const Atom variable : lowered.formula.variables())
    names.emplace(fmt::format("b{}", index(variable)), speller.variable("count(" + meanings.of(pos(variable))));
  for (const uint32_t position : upTo(lowered.formula.inequalities.size()))
    names.emplace(fmt::format("r{}", position), speller.variable("inequality_holds"));
  return names;
}

}  // namespace

NameSyntax syntaxOf(const Target& target) {
  const Capabilities& capabilities = target.capabilities;
  if (!capabilities.isMilp() && !capabilities.isSmt() && capabilities.kind != Capabilities::Kind::Cp)
    fail(Failure::Usage, "--readable goes with lp, mps, fzn and the SMT formats; {} has no names", target.name);
  return capabilities.isMilp() ? NameSyntax::Milp : capabilities.isSmt() ? NameSyntax::Smt : NameSyntax::FlatZinc;
}

Dictionary writeReadable(const Lowered& lowered, const Provenance* provenance, const Target& target, Output& out,
                         Report& report) {
  const NameSyntax syntax = syntaxOf(target);
  Speller speller(syntax);
  Dictionary names = namesOfVariables(lowered, provenance, syntax, speller);
  const RowSources sources(lowered.formula, provenance);
  const RowNames rowNames(sources, speller);
  if (target.name == "mps") names.emplace("r0", "cost");
  if (syntax == NameSyntax::Milp) {
    size_t count = 0;
    for (const RealRow& row : rowsOf(lowered.formula.observed.reals))
      names.emplace(fmt::format("q{}", ++count), rowNames.next(contentOf(row)));
  }
  std::string text;
  Output usual([&](std::string_view chunk) { text += chunk; });
  Style style;
  style.rowNames = &rowNames;
  target.writeFormula(lowered, style, usual, report);
  usual.flush();
  writeRenamed(text, syntax, names, out);
  return names;
}

}  // namespace lp2x::core
