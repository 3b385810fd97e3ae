#include "formats/write/smt_numbers.h"

namespace lp2x::core {

SmtNumbers::SmtNumbers(const Formula& formula, bool asBitVectors, Output& out) : out_(out) {
  Weight largest = 1;
  const auto include = [&](Span<NumberTerm> terms, Weight bound) {
    const Range range = rangeOf(terms, formula.ranges);
    largest = std::max({largest, std::abs(range.least), std::abs(range.most), std::abs(bound)});
    for (const NumberTerm& term : terms) largest = std::max(largest, std::abs(term.factor));
    if (!isDifference(terms)) sort_ = Sort::Sums;
  };
  for (const Number variable : formula.ranges.ids()) include({NumberTerm{variable, 1}}, 0);
  for (const Inequality& inequality : formula.inequalities) include(inequality.terms, inequality.bound);
  for (const Objective& objective : formula.observed.objectives) include(objective.numberTerms, 0);
  if (asBitVectors) sort_ = Sort::BitVectors;
  // A sign, and room for the bounds that a search adds. Only the whole of a sum must fit, since it is exact modulo
  // that.
  for (width_ = 2; largest > 0; largest /= 2) ++width_;
}

void SmtNumbers::declare(const Table<Number, Range>& ranges) {
  // Difference logic has no constants, so nz stands for zero.
  if (sort_ == Sort::Differences && ranges.size() > 0) out_ << "(declare-const nz Int)\n";
  for (const Number variable : ranges.ids()) {
    out_ << "(declare-const n" << index(variable)
         << (sort_ == Sort::BitVectors ? fmt::format(" (_ BitVec {}))\n", width_) : " Int)\n");
    const Range range = ranges[variable];
    for (const Weight sign : {-1, 1}) {
      if (sign < 0 ? !range.hasLeast() : !range.hasMost()) continue;
      out_ << "(assert ";
      // As a negated bit vector, the least value would pass for itself.
      if (sign < 0 && sort_ == Sort::BitVectors) {
        out_ << "(bvsle ";
        writeConstant(range.least);
        out_ << " n" << index(variable) << ')';
      } else {
        writeAtMost({NumberTerm{variable, sign}}, sign < 0 ? -range.least : range.most);
      }
      out_ << ")\n";
    }
  }
}

void SmtNumbers::writeConstant(Weight value) {
  if (value < 0) out_ << (sort_ == Sort::BitVectors ? "(bvneg " : "(- ");
  if (sort_ == Sort::BitVectors) {
    out_ << "(_ bv" << std::abs(value) << ' ' << width_ << ')';
  } else {
    out_ << std::abs(value);
  }
  if (value < 0) out_ << ')';
}

void SmtNumbers::writeSum(Span<NumberTerm> terms) {
  if (sort_ == Sort::Differences) {
    std::array<std::string, 2> sides{"z", "z"};
    for (const NumberTerm& term : terms) sides[term.factor > 0 ? 0 : 1] = std::to_string(index(term.variable));
    out_ << "(- n" << sides[0] << " n" << sides[1] << ')';
    return;
  }
  const bool inBits = sort_ == Sort::BitVectors;
  if (terms.size() > 1) out_ << (inBits ? "(bvadd " : "(+ ");
  for (const uint32_t i : upTo(terms.size())) {
    if (i > 0) out_ << ' ';
    if (terms[i].factor != 1) {
      out_ << (inBits ? "(bvmul " : "(* ");
      writeConstant(terms[i].factor);
      out_ << ' ';
    }
    out_ << 'n' << index(terms[i].variable) << (terms[i].factor != 1 ? ")" : "");
  }
  if (terms.size() > 1) out_ << ')';
}

void SmtNumbers::writeAtMost(Span<NumberTerm> terms, Weight bound) {
  out_ << (sort_ == Sort::BitVectors ? "(bvsle " : "(<= ");
  writeSum(terms);
  out_ << ' ';
  writeConstant(bound);
  out_ << ')';
}

void SmtNumbers::writeCost(const Objective& objective) {
  if (sort_ != Sort::BitVectors) return writeSum(objective.numberTerms);
  // z3 minimizes a bit vector without sign.
  out_ << "(bvsub ";
  writeSum(objective.numberTerms);
  out_ << ' ';
  writeConstant(objective.constant - objective.offset());
  out_ << ')';
}

}  // namespace lp2x::core
