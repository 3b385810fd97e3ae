// A dual simplex in floating point, for the separation of cuts and for branch and cut. It minimizes a linear function
// over bounded columns, and goes on from its last basis when rows are added or ranges change. Only `provenBound` and
// the verdict Beyond are safe from rounding errors.
//
// Most rows of a translation are slack. So the simplex keeps just the tight rows and as many basic columns, and the
// dense inverse of that square kernel. That suits kernels of up to some thousand rows.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "libtranslate/encode/rows.h"

namespace lp2x::core {

class DualSimplex {
 public:
  enum class Status {
    Optimal,
    Beyond,      ///< no point costs as little as the cutoff, or there is none at all
    Unfinished,  ///< the effort is used up
    Stuck,       ///< the kernel is too large, or too close to singular
  };

  static constexpr double kNoCutoff = std::numeric_limits<double>::infinity();

  DualSimplex(Span<Range> ranges, Span<Cell> objective);

  uint32_t addRow(const Row& row);
  void setRange(uint32_t column, Range range);

  /// Pivots until the basis is optimal or a limit is reached, and takes the steps that it has made off `effort`.
  Status solve(int64_t& effort, double cutoff = kNoCutoff, int64_t mostPivots = std::numeric_limits<int64_t>::max());

  double value(uint32_t column) const { return state_.values[column] * columnScales_[column]; }
  bool isFixed(uint32_t column) const { return state_.lows[column] == state_.highs[column]; }
  /// Returns the slack of a row, as a share of its largest coefficient.
  double slack(uint32_t row) const { return state_.activities[row] - bounds_[row]; }
  /// Returns the cost of the current basis, which estimates the bound.
  double cost() const { return state_.cost * costScale_; }
  /// Returns a cost that no point is below. A point costs more still by `reducedCost` times the distance of a column
  /// from its cheap end.
  double provenBound();
  /// Returns the reduced cost that the last `provenBound` has computed.
  double reducedCost(uint32_t column) const { return priced_[column] * costScale_ / columnScales_[column]; }

  /// The factors of some rows, and of the costs, in a sum that proves a bound or that there is no point.
  struct Certificate {
    std::vector<std::pair<uint32_t, double>> rows;
    bool hasCosts = false;
  };
  /// Returns the sum behind the last verdict Beyond, or else behind the last `provenBound`.
  const Certificate& certificate() const { return certificate_; }

  /// `restore` goes back, once, to the basis and the ranges of the last `save`. No row may be added in between.
  void save(int64_t& effort) {
    saved_ = state_;
    effort -= static_cast<int64_t>(state_.basic.size() * state_.basic.size() / 4 + state_.values.size());
  }
  void restore() { std::swap(state_, saved_); }

 private:
  struct Entry {
    uint32_t at;
    double coefficient;
  };

  /// A variable of the simplex is a column, or the surplus of a row.
  struct Variable {
    uint32_t number;
    bool isRow;
  };

  struct Candidate {
    Variable variable;
    double ratio;
    double pivot;
  };

  struct State {
    std::vector<double> lows;
    std::vector<double> highs;
    std::vector<double> values;
    std::vector<double> reducedCosts;
    std::vector<uint32_t> placeOfColumn;  ///< the position of each column among the basic ones, or kNone
    std::vector<double> activities;
    std::vector<uint32_t> placeOfRow;  ///< the position of each row among the tight ones, or kNone
    std::vector<uint32_t> basic;
    std::vector<uint32_t> tight;
    std::vector<double> duals;                 ///< the dual values of the tight rows
    std::vector<std::vector<double>> inverse;  ///< by basic column, then by tight row
    double cost = 0;
  };

  void clearBasis();
  void refresh();
  void move(uint32_t column, double value);
  bool meetTightRows();
  std::optional<Variable> findViolation();
  double priceOut(Variable leaving);
  std::optional<Candidate> findEntering(double violation);
  bool pivot(Variable leaving, const Candidate& entering);
  void updateDuals(double step);
  std::vector<double> solveForColumn(uint32_t column);
  void subtractMultiples(Span<double> factors, double scale);
  void shrink(uint32_t basicPlace, uint32_t tightPlace);
  double boundFrom(Span<Entry> multipliers, bool withCosts);
  bool isProvenEmpty(Variable leaving);

  std::vector<double> columnScales_;  ///< powers of 2, as are all scales, so that scaling is exact
  double costScale_ = 1;
  std::vector<double> costs_;
  std::vector<double> perturbedCosts_;
  FlatLists<Entry> rows_;
  std::vector<std::vector<Entry>> columns_;
  std::vector<double> bounds_;
  std::vector<double> rowScales_;
  std::vector<double> rowWeights_;
  std::vector<bool> isEquation_;
  State state_;
  State saved_;
  Certificate certificate_;
  int64_t steps_ = 0;

  // These members hold the leaving variable, times `direction_`, as a function of the tight rows and of the other
  // columns.
  double direction_ = 1;
  std::vector<double> byRow_;
  std::vector<Entry> sparseByRow_;
  std::vector<double> byColumn_;
  std::vector<Candidate> candidates_;
  std::vector<uint32_t> flips_;
  std::vector<double> priced_;
};

}  // namespace lp2x::core
