// SmtNumbers writes the integer variables of a formula in SMT-LIB. It uses the weakest logic that holds them, since
// solvers are quickest on that.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class SmtNumbers {
 public:
  SmtNumbers(const Formula& formula, bool asBitVectors, Output& out);

  bool needsSums() const { return sort_ == Sort::Sums; }
  void declare(const Table<Number, Range>& ranges);
  void writeAtMost(Span<NumberTerm> terms, Weight bound);
  /// Writes a term that is least where the objective is.
  void writeCost(const Objective& objective);

 private:
  enum class Sort { Differences, Sums, BitVectors };

  void writeConstant(Weight value);
  void writeSum(Span<NumberTerm> terms);

  Sort sort_ = Sort::Differences;
  int width_ = 0;
  Output& out_;
};

}  // namespace lp2x::core
