// The general simplex of Dutertre and de Moura, "A fast linear-arithmetic solver for DPLL(T)". It decides bounds on
// variables and on their sums in exact arithmetic. Bounds are taken back in the opposite order, and the values stay.
#pragma once

#include <functional>
#include <map>

#include "libtranslate/base/verdict.h"
#include "libtranslate/reals/tableau.h"

namespace lp2x::core {

class Simplex {
 public:
  struct Bound {
    uint32_t variable;
    bool isUpper;
    DeltaRational value;
  };

  enum class Ending { Least, Unbounded, Stopped };

  explicit Simplex(
      uint32_t variableCount, std::function<bool()> shouldStop = [] { return false; });

  /// Returns the variable that stands for the sum, and the factor by which the sum is greater. The terms must be
  /// ascending. Sums that differ only in their sign share one variable.
  RealFactor variableFor(std::vector<RealFactor> terms);
  Bound boundOf(const RealInequality& inequality);

  /// Adds a bound. Returns false, with a conflict, if the variable has an opposite bound beyond it. The reason is any
  /// number that the caller chooses.
  bool impose(const Bound& bound, uint32_t reason);
  size_t imposedCount() const { return trail_.size(); }
  void undoTo(size_t imposedCount);
  /// Returns null if the variable has no bound on that side.
  const DeltaRational* boundOn(uint32_t variable, bool isUpper) const;

  /// Finds values within all bounds, or else a conflict.
  Verdict check();
  /// Returns the reasons of bounds that cannot all hold.
  const std::vector<uint32_t>& conflict() const { return conflict_; }

  // The next functions may be called only after `check` has returned Satisfiable.
  /// Moves to values at which factor * variable is least. The conflict then has the bounds that allow no less.
  Ending minimize(const RealFactor& cost);
  const DeltaRational& valueOf(uint32_t variable) const { return tableau_.valueOf(variable); }
  /// Returns the values of the first variables, with a delta that is small enough.
  RealValues values() const;

  uint64_t visits() const { return tableau_.visits(); }

 private:
  struct Imposed {
    Bound bound;
    uint32_t reason;
    uint32_t previous;  ///< the bound that this one has replaced on the same side of its variable
  };

  struct Variable {
    std::array<uint32_t, 2> bounds{kNone, kNone};  ///< the lower and the upper one, by their positions on the trail
    const std::vector<RealFactor>* sum = nullptr;
    bool isInTableau = true;  ///< a sum without bounds need not have a row
    bool isSuspect = false;
  };

  /// How far a variable can move, and which one reaches a bound then.
  using Limit = std::pair<DeltaRational, uint32_t>;

  bool canMove(uint32_t variable, bool upwards) const;
  /// Returns true if the value is beyond the upper bound, false if it is beyond the lower one, and nothing if it is
  /// within both.
  std::optional<bool> violatedSide(uint32_t variable) const;
  void enterTableau(uint32_t variable);
  void suspect(uint32_t variable);
  void shift(uint32_t variable, const DeltaRational& change);
  std::optional<uint32_t> nextViolated();
  /// Returns a term of the row by which the basic variable can move in that direction, or null if there is none.
  const RealFactor* steepestOf(Span<RealFactor> row, bool upwards, bool byBland);
  /// Makes the ratio test.
  std::optional<Limit> limitOf(uint32_t entering, int sign);
  /// Moves a variable as far as it goes. If it is out of bounds, this stops once it is within them.
  Ending push(uint32_t pushed, bool upwards);
  uint32_t reasonOf(uint32_t variable, bool isUpper) const {
    return trail_[variables_[variable].bounds[isUpper ? 1 : 0]].reason;
  }
  bool mustStop();

  const uint32_t ownCount_;
  const std::function<bool()> shouldStop_;
  Tableau tableau_;
  std::vector<Variable> variables_;
  std::map<std::vector<RealFactor>, uint32_t> sums_;
  std::vector<Imposed> trail_;
  std::vector<uint32_t> suspects_;  ///< among them are all basic variables that are out of bounds
  std::vector<uint32_t> conflict_;
  uint32_t minimized_ = kNone;
  uint64_t steps_ = 0;
};

}  // namespace lp2x::core
