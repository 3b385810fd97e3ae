#include "formats/write/smt_reals.h"

namespace lp2x::core {

SmtReals::SmtReals(const Reals& reals, Output& out)
    : reals_(reals),
      isMixed_(reals.hasWholeVariable()),
      areDifferences_(!isMixed_ && reals.areDifferences()),
      out_(out) {}

void SmtReals::declare() {
  // Difference logic has no constants, so yz stands for zero.
  if (areDifferences_) out_ << "(declare-const yz Real)\n";
  for (const Real variable : reals_.variables.ids()) {
    const bool isWhole = reals_.variables[variable].isWhole;
    out_ << "(declare-const " << (isWhole ? 'n' : 'y') << index(variable) << (isWhole ? " Int)\n" : " Real)\n");
  }
}

void SmtReals::writeConstant(const Rational& value) {
  // Beside integers, a numeral would be one.
  const std::string_view suffix = isMixed_ ? ".0" : "";
  const Rational denominator = commonMeasure(value, 1).inverse();
  out_ << (value.sign() < 0 ? "(- " : "") << (value.isWhole() ? "" : "(/ ") << (value.abs() * denominator).text()
       << suffix;
  if (!value.isWhole()) out_ << ' ' << denominator.text() << suffix << ')';
  if (value.sign() < 0) out_ << ')';
}

void SmtReals::writeSum(Span<RealFactor> terms) {
  if (areDifferences_) {
    std::array<std::string, 2> sides{"z", "z"};
    for (const RealFactor& term : terms) sides[term.factor.sign() > 0 ? 0 : 1] = std::to_string(term.variable);
    out_ << "(- y" << sides[0] << " y" << sides[1] << ')';
    return;
  }
  if (terms.empty()) writeConstant(0);
  std::string_view before = terms.size() > 1 ? "(+ " : "";
  for (const auto& [variable, factor] : terms) {
    out_ << std::exchange(before, " ") << (factor != 1 ? "(* " : "");
    if (factor != 1) writeConstant(factor);
    const bool isWhole = reals_.variables[Real{variable}].isWhole;
    out_ << (factor != 1 ? " " : "") << (isWhole ? "(to_real n" : "y") << variable << (isWhole ? ")" : "")
         << (factor != 1 ? ")" : "");
  }
  if (terms.size() > 1) out_ << ')';
}

void SmtReals::write(const RealInequality& inequality) {
  out_ << (inequality.isStrict ? "(< " : "(<= ");
  writeSum(inequality.terms);
  out_ << ' ';
  writeConstant(inequality.bound);
  out_ << ')';
}

void SmtReals::writeCost(const RealObjective& objective) {
  const std::vector<RealFactor> terms = factorsOf(objective.sum);
  writeSum(areDifferences_ ? inLowestTerms(terms) : terms);
}

}  // namespace lp2x::core
