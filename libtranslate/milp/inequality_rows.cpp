#include "libtranslate/milp/inequality_rows.h"

#include "libtranslate/base/fail.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/reduce/ranges.h"

namespace lp2x::core {
namespace {

/// Beyond this, a double cannot resolve a solver's feasibility tolerance.
constexpr Weight kLargestActivity = Weight{1} << 32U;

/// By how much the sum can pass the bound.
Weight excessOf(const Inequality& inequality, const Formula& formula) {
  return rangeOf(inequality.terms, formula.ranges).most - inequality.bound;
}

}  // namespace

std::vector<Cell> cellsOf(Span<NumberTerm> terms, const Formula& formula) {
  std::vector<Cell> cells;
  for (const NumberTerm& term : terms) cells.push_back({columnOf(term.variable, formula), term.factor});
  return cells;
}

void forEachInequalityRow(Span<Inequality> inequalities, const Formula& formula, const RowVisitor& visit) {
  for (const Inequality& inequality : inequalities) {
    const Weight excess = excessOf(inequality, formula);
    if (excess <= 0) continue;
    Row row{cellsOf(negated(inequality.terms), formula), -inequality.bound};
    row.add(~inequality.condition, excess);
    visit(row);
  }
}

Weight heaviestCoefficient(Span<Inequality> inequalities, const Formula& formula) {
  Weight heaviest = 0;
  forEachInequalityRow(inequalities, formula, [&](const Row& row) {
    for (const Cell cell : row.cells) heaviest = std::max(heaviest, std::abs(cell.coefficient));
  });
  return heaviest;
}

void refuseImpreciseRows(Span<Inequality> inequalities, const Formula& formula) {
  const auto reachOf = [&](const NumberTerm& term) { return rangeOf({term}, formula.ranges).magnitude(); };
  for (const Inequality& inequality : inequalities) {
    const NumberTerm widest =
        *std::max_element(inequality.terms.begin(), inequality.terms.end(),
                          [&](const NumberTerm& a, const NumberTerm& b) { return reachOf(a) < reachOf(b); });
    const Weight heaviest = heaviestCoefficient({&inequality, 1}, formula);
    if (heaviest <= kHeaviestTrustedWeight && reachOf(widest) <= kLargestActivity) continue;
    const Range range = formula.ranges[widest.variable];
    fail(Failure::Input,
         "a constraint on {}, which ranges from {} to {}, needs the number {} in a row, which a MILP solver cannot be "
         "trusted with; bound the variables with &dom, or with --min-int and --max-int, or use an SMT solver",
         nameOf(widest.variable, formula), range.least, range.most,
         heaviest > kHeaviestTrustedWeight ? heaviest : reachOf(widest));
  }
}

}  // namespace lp2x::core
