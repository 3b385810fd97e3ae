#include "libtranslate/milp/inequality_rows.h"

#include "libtranslate/base/fail.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/reduce/ranges.h"

namespace lp2x::core {
namespace {

/// By how much the sum can pass the bound.
Weight excessOf(const Inequality& inequality, const Formula& formula) {
  return rangeOf(inequality.terms, formula.ranges).most - inequality.bound;
}

NumberTerm widestTermOf(const Inequality& inequality, const Formula& formula) {
  return *std::max_element(inequality.terms.begin(), inequality.terms.end(),
                           [&](const NumberTerm& a, const NumberTerm& b) {
                             return rangeOf({a}, formula.ranges).magnitude() < rangeOf({b}, formula.ranges).magnitude();
                           });
}

}  // namespace

std::vector<Cell> cellsOf(Span<NumberTerm> terms, const Formula& formula) {
  std::vector<Cell> cells;
  for (const NumberTerm& term : terms) cells.push_back({columnOf(term.variable, formula), term.factor});
  return cells;
}

void forEachInequalityRow(Span<Inequality> inequalities, const Formula& formula, bool indicators,
                          const RowVisitor& visit) {
  for (const Inequality& inequality : inequalities) {
    const Weight excess = excessOf(inequality, formula);
    if (excess <= 0) continue;
    Row row{cellsOf(negated(inequality.terms), formula), -inequality.bound};
    if (indicators && excess > kHarmlessWeight) {
      row.indicator = inequality.condition;
    } else {
      row.add(~inequality.condition, excess);
    }
    visit(row);
  }
}

Weight heaviestCoefficient(Span<Inequality> inequalities, const Formula& formula, bool indicators) {
  Weight heaviest = 0;
  forEachInequalityRow(inequalities, formula, indicators, [&](const Row& row) {
    for (const Cell cell : row.cells) heaviest = std::max(heaviest, std::abs(cell.coefficient));
  });
  return heaviest;
}

const Inequality* firstImpreciseRow(Span<Inequality> inequalities, const Formula& formula, bool indicators) {
  const Inequality* found = std::find_if(inequalities.begin(), inequalities.end(), [&](const Inequality& each) {
    return heaviestCoefficient({&each, 1}, formula, indicators) > kHeaviestTrustedWeight ||
           rangeOf({widestTermOf(each, formula)}, formula.ranges).magnitude() > kLargestActivity;
  });
  return found == inequalities.end() ? nullptr : found;
}

void refuseImpreciseRows(Span<Inequality> inequalities, const Formula& formula, bool indicators) {
  const Inequality* imprecise = firstImpreciseRow(inequalities, formula, indicators);
  if (imprecise == nullptr) return;
  const NumberTerm widest = widestTermOf(*imprecise, formula);
  const Weight heaviest = heaviestCoefficient({imprecise, 1}, formula, indicators);
  fail(Failure::Input,
       "a constraint on {}, which has {} values, needs the number {} in a row, which a MILP solver cannot be trusted "
       "with; "
       "bound the variables with &dom, or with --min-int and --max-int, or use {}CP-SAT or an SMT solver",
       nameOf(widest.variable, formula), formula.ranges[widest.variable].span() + 1,
       heaviest > kHeaviestTrustedWeight ? heaviest : rangeOf({widest}, formula.ranges).magnitude(),
       firstImpreciseRow(inequalities, formula, true) == nullptr
           ? "CPLEX, Gurobi or SCIP (with translate: --indicators), "
           : "");
}

}  // namespace lp2x::core
