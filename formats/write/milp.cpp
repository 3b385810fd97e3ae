#include "formats/write/milp.h"

#include "formats/names/map.h"
#include "libtranslate/base/named.h"
#include "libtranslate/milp/precision.h"

namespace lp2x::core {
namespace {

void warnOfBlurredObjective(const Lowered& lowered, Report& report) {
  Weight reach = 0;
  for (const Cell cell : goalCells(lowered.goal)) reach += std::abs(cell.coefficient);
  if (lowered.goal) reach += rangeOf(lowered.goal->numberTerms, lowered.formula.ranges).magnitude();
  if (reach < kGlpkObjectiveResolution) return;
  report.warn(fmt::format(
      "the terms of the objective can add up to {}, and the tolerances of {} can hide a unit of cost from {} on; "
      "decode says if they may have, and lp2x solve proves the optimum",
      reach, reach < kObjectiveResolution ? "GLPK" : "a MILP solver",
      reach < kObjectiveResolution ? kGlpkObjectiveResolution : kObjectiveResolution));
}

}  // namespace

std::vector<std::string> namesOf(Span<ColumnName> columns) {
  std::string text;
  Output out([&](std::string_view chunk) { text += chunk; });
  for (const ColumnName& column : columns) {
    writeColumnName(column, Style{}, out);
    out << ',';
  }
  out.flush();
  const std::vector<std::string_view> names = splitAtCommas(text);
  return {names.begin(), names.begin() + static_cast<ptrdiff_t>(columns.size())};
}

void writeMilpPreamble(const Lowered& lowered, const Matrix& matrix, std::string_view comment, std::string_view format,
                       Output& out, Report& report) {
  writeMap(lowered.formula, comment, format, out);
  warnOfBlurredObjective(lowered, report);
  const std::vector<RealInequality>& inequalities = lowered.formula.observed.reals.inequalities;
  if (std::any_of(inequalities.begin(), inequalities.end(),
                  [](const RealInequality& each) { return each.isStrict && each.condition != kFalse; })) {
    report.warn(
        "a MILP has no strict inequalities, so the file has them as <= and >=; decode checks a solution exactly, and "
        "lp2x solve goes on after a false one");
  }
  if (matrix.heaviestWeight() <= kHarmlessWeight) return;
  const double tolerance = toleranceFor(matrix.heaviestWeight());
  out << comment << fmt::format(" Solve with an integrality tolerance of at most {:.0e}.\n", tolerance);
  report.warn(
      fmt::format("a row has the weight {}; set the solver's integrality tolerance to {:.0e} or less, as lp2x solve "
                  "does, or it may "
                  "return a model that decode rejects",
                  matrix.heaviestWeight(), tolerance));
}

}  // namespace lp2x::core
