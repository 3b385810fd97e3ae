// The sparse tableau of the exact simplex. Each row gives a basic variable as a sum of the others, and the tableau
// keeps values that satisfy all rows.
#pragma once

#include "libtranslate/base/reals.h"
#include "libtranslate/base/span.h"
#include "libtranslate/reals/delta_rational.h"

namespace lp2x::core {

class Tableau {
 public:
  uint32_t addVariable();
  const DeltaRational& valueOf(uint32_t variable) const { return variables_[variable].value; }
  bool isBasic(uint32_t variable) const { return variables_[variable].row != kNone; }
  Span<RealFactor> rowOf(uint32_t basic) const { return rows_[variables_[basic].row].terms; }

  /// Returns the basic variable and the factor of each row that has the nonbasic variable. The view lasts until the
  /// next call.
  Span<RealFactor> columnOf(uint32_t variable);

  /// Adds a row for a variable that occurs nowhere yet. The terms may have basic variables.
  void addRow(uint32_t basic, Span<RealFactor> terms);
  void removeRow(uint32_t basic);
  /// Changes a nonbasic variable, and with it the basic ones of its column, which it returns.
  Span<RealFactor> shift(uint32_t variable, const DeltaRational& change);
  void pivot(uint32_t leaving, uint32_t entering);

  uint64_t visits() const { return visits_; }

 private:
  struct Variable {
    DeltaRational value{};
    uint32_t row = kNone;
    std::vector<uint32_t> column{};  ///< the rows that have the variable, with repeats, and with rows that have lost it
  };

  struct Row {
    uint32_t basic;
    std::vector<RealFactor> terms;  ///< ascending
    uint64_t seenIn = 0;
  };

  /// Adds the terms times the factor to a row, and takes `dropped` out of it.
  void addTo(uint32_t row, Span<RealFactor> terms, const Rational& factor, uint32_t dropped = kNone);
  /// Removes the repeats from a column, and calls `visit(basic, factor)` for each of its rows.
  template <class Visitor>
  void clean(uint32_t variable, Visitor visit);

  std::vector<Variable> variables_;
  std::vector<Row> rows_;
  std::vector<uint32_t> freeRows_;
  std::vector<RealFactor> column_;
  std::vector<RealFactor> merged_;
  uint64_t cleanings_ = 0;
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
