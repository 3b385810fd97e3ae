// LinearProgram approximates the linear relaxation of some constraints and an objective, with the primal-dual hybrid
// gradient method (Chambolle and Pock) and the restarts and primal weight of PDLP (Applegate et al.). Nothing that it
// returns need be right: multipliers that are off only make a weaker bound.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class LinearProgram {
 public:
  LinearProgram(uint32_t atomCount, Span<WeightedLit> costs);

  void addRow(Span<WeightedLit> terms, Weight needed);

  /// Iterates until it has visited this many cells, or there is no more to gain.
  void work(uint64_t visits);
  bool isFinished() const { return isFinished_; }

  /// Returns the best bound on the costs so far. Without costs, a positive bound means that the rows contradict each
  /// other.
  double bound() const { return bound_ * costScale_ + costOffset_; }
  /// Returns the factor of a row in the combination that gives the bound.
  double multiplier(uint32_t row) const { return best_[row] * costScale_ / rowScales_[row]; }
  IdRange<Atom> variables() const { return {1, costs_.size()}; }
  double valueOf(Atom atom) const { return now_.primal[index(atom)]; }

 private:
  struct Cell {
    uint32_t column;
    float factor;
  };

  struct Point {
    std::vector<double> primal;
    std::vector<double> dual;
  };

  void start();
  void iterate();
  void restart();
  void priceWith(const std::vector<double>& dual);
  double errorOf(const Point& point);

  FlatLists<Cell> rows_;  ///< each row must be at least its entry of `needed_`
  std::vector<double> needed_;
  std::vector<double> rowScales_;
  std::vector<double> costs_;
  double costScale_ = 1;
  double costOffset_ = 0;
  bool hasCosts_;

  Point steps_;
  double primalWeight_ = 1;
  Point now_;
  Point sum_;  ///< the sum of the points since the last restart
  Point restarted_;
  uint32_t summed_ = 0;
  uint32_t iterations_ = 0;
  double errorAtRestart_ = std::numeric_limits<double>::infinity();
  std::vector<double> reducedCosts_;
  std::vector<double> extrapolated_;
  std::vector<double> best_;
  double bound_ = -std::numeric_limits<double>::infinity();
  bool isFinished_ = false;
};

}  // namespace lp2x::core
