#include "libtranslate/milp/real_rows.h"

#include <cmath>

#include "libtranslate/base/fail.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/reals/real_bounds.h"

namespace lp2x::core {
namespace {

/// HiGHS refuses a larger coefficient.
constexpr double kLargestInRow = 1e14;

Rational heaviestOf(Span<RealFactor> terms) {
  Rational heaviest;
  for (const RealFactor& term : terms) heaviest = std::max(heaviest, term.factor.abs());
  return heaviest;
}

/// It leaves factors of an ordinary size as they are.
Rational scaleOf(Span<RealFactor> terms) {
  const Rational heaviest = heaviestOf(terms);
  const bool isOrdinary = heaviest.isZero() || (heaviest <= Rational::of(kHeaviestTrustedWeight) &&
                                                heaviest * Rational::of(kHarmlessWeight) >= 1);
  return isOrdinary ? 1 : Rational::of(kHarmlessWeight) / heaviest;
}

/// It is whole, and so exact in a file.
Rational bigMOf(const RealInequality& inequality, const Rational& most) {
  return -((inequality.bound - most) * scaleOf(inequality.terms)).floor();
}

bool isIdle(const RealInequality& inequality) { return inequality.condition == kFalse; }

std::string describe(uint32_t variable, const Reals& reals) {
  const std::string& name = reals.variables[Real{variable}].name;
  return name.empty() ? "an unnamed variable" : name;
}

[[noreturn]] void refuseMissingBigM(const RealInequality& inequality, const Reals& reals, RealBounds& bounds) {
  const auto isUnbounded = [&](const RealFactor& term) { return !bounds.mostOf({term}, ~inequality.condition); };
  const auto open = std::find_if(inequality.terms.begin(), inequality.terms.end(), isUnbounded);
  const RealFactor& culprit = open != inequality.terms.end() ? *open : inequality.terms[0];
  fail(Failure::Input,
       "a constraint on {} that does not always hold needs a big M, but no {} bound is known for that variable; bound "
       "the variables "
       "with &dom, or use CPLEX, Gurobi or SCIP (with translate: --indicators), an SMT solver or the built-in one",
       describe(culprit.variable, reals),
       open == inequality.terms.end() ? "narrow enough"
       : culprit.factor.sign() > 0    ? "upper"
                                      : "lower");
}

}  // namespace

ColumnName columnOf(Real variable, const Reals& reals) {
  return {reals.variables[variable].isWhole ? ColumnName::Integer : ColumnName::Real, index(variable)};
}

void findBigMs(Formula& formula, bool indicators) {
  confineIdleReals(formula);
  Reals& reals = formula.observed.reals;
  RealBounds bounds(formula);
  const double largest = indicators ? kHarmlessWeight : kLargestInRow;
  for (RealInequality& inequality : reals.inequalities) {
    if (isIdle(inequality)) continue;
    if (std::abs((inequality.bound * scaleOf(inequality.terms)).toDouble()) > kLargestInRow) {
      fail(Failure::Input,
           "a constraint on {} has a bound beyond {:.0e}, which a MILP solver cannot take; use an SMT solver or the "
           "built-in one",
           describe(inequality.terms[0].variable, reals), kLargestInRow);
    }
    if (inequality.condition == kTrue) continue;
    const std::optional<Rational> most = bounds.mostOf(inequality.terms, ~inequality.condition);
    if (most && bigMOf(inequality, *most).toDouble() <= largest) inequality.most = std::max(*most, inequality.bound);
    if (!inequality.most && !indicators) refuseMissingBigM(inequality, reals, bounds);
  }
}

std::optional<RealRow> rowOf(const RealInequality& inequality, const Reals& reals) {
  const Rational scale = -scaleOf(inequality.terms);
  Rational bound = inequality.bound * scale;
  if (isIdle(inequality) || std::abs(bound.toDouble()) > kLargestInRow) return std::nullopt;
  RealRow row;
  for (const auto& [variable, factor] : inequality.terms)
    row.cells.push_back({columnOf(Real{variable}, reals), (factor * scale).toDouble()});
  const Lit condition = inequality.condition;
  if (!inequality.most || condition == kTrue) {
    row.indicator = condition;
  } else if (const Rational bigM = bigMOf(inequality, *inequality.most); !bigM.isZero()) {
    row.cells.push_back(
        {{ColumnName::Variable, index(condition.atom())}, (condition.negative() ? bigM : -bigM).toDouble()});
    if (!condition.negative()) bound += -bigM;
  }
  row.bound = bound.toDouble();
  return row;
}

std::vector<RealRow> rowsOf(const Reals& reals) {
  std::vector<RealRow> rows;
  for (const RealInequality& inequality : reals.inequalities) {
    if (std::optional<RealRow> row = rowOf(inequality, reals)) rows.push_back(std::move(*row));
  }
  return rows;
}

std::vector<RealCell> objectiveOf(const Reals& reals) {
  std::vector<RealCell> cells;
  for (const Real variable : reals.variables.ids()) cells.push_back({columnOf(variable, reals), 0});
  const std::vector<RealFactor> terms = reals.objective ? factorsOf(reals.objective->sum) : std::vector<RealFactor>();
  const Rational scale = scaleOf(terms);
  for (const auto& [variable, factor] : terms) cells[variable].coefficient = (factor * scale).toDouble();
  return cells;
}

bool hasBoundedObjective(const Formula& formula) {
  RealSum gain;
  if (const std::optional<RealObjective>& objective = formula.observed.reals.objective) gain.add(objective->sum, -1);
  const std::optional<Rational> most = gain.terms.empty() ? Rational() : RealBounds(formula).mostOf(factorsOf(gain));
  return most && (*most * scaleOf(factorsOf(gain))).toDouble() < kLargestInRow;
}

std::string doubtAboutReals(const Formula& formula) {
  const Reals& reals = formula.observed.reals;
  if (reals.variables.size() == 0) return "";
  RealBounds bounds(formula);
  const Rational heaviest = Rational::of(kHeaviestTrustedWeight);
  const auto doubtAboutTerms = [&](Span<RealFactor> terms) -> std::string {
    for (const auto& [variable, factor] : terms) {
      if (factor.abs() > heaviest) return fmt::format("a factor of {} has too many digits", describe(variable, reals));
      for (const int32_t sign : {1, -1}) {
        const std::optional<Rational> most = bounds.mostOf({RealFactor{variable, factor * sign}});
        if (!most || *most > Rational::of(kLargestActivity))
          return fmt::format("{} has no {}bounds", describe(variable, reals), most ? "narrow " : "");
      }
    }
    return "";
  };
  for (const RealInequality& inequality : reals.inequalities) {
    if (isIdle(inequality)) continue;
    if (std::string doubt = doubtAboutTerms(inequality.terms); !doubt.empty()) return doubt;
    if (inequality.condition != kTrue && bounds.mostOf(inequality.terms).value_or(0) - inequality.bound > heaviest)
      return fmt::format("a constraint on {} needs a large big M", describe(inequality.terms[0].variable, reals));
  }
  return doubtAboutTerms(reals.objective ? inLowestTerms(factorsOf(reals.objective->sum)) : std::vector<RealFactor>());
}

}  // namespace lp2x::core
