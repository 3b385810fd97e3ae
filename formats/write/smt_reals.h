// SmtReals writes the reals of a formula in SMT-LIB, in the weakest logic that holds them and any bound on their
// objective.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/base/reals.h"

namespace lp2x::core {

class SmtReals {
 public:
  SmtReals(const Reals& reals, Output& out);

  std::string_view logic() const { return isMixed_ ? "QF_LIRA" : areDifferences_ ? "QF_RDL" : "QF_LRA"; }
  void declare();
  /// Writes the inequality without its condition.
  void write(const RealInequality& inequality);
  /// Writes a term that is least where the objective is.
  void writeCost(const RealObjective& objective);

 private:
  void writeConstant(const Rational& value);
  void writeSum(Span<RealFactor> terms);

  const Reals& reals_;
  const bool isMixed_;
  const bool areDifferences_;
  Output& out_;
};

}  // namespace lp2x::core
