// Variables that range over the rationals, as in clingo-lpx, and linear constraints over them.
#pragma once

#include "libtranslate/base/ids.h"
#include "libtranslate/base/rational.h"

namespace lp2x::core {

/// A variable of a program with reals. It may be declared to take only integer values.
enum class Real : uint32_t {};

constexpr uint32_t index(Real variable) { return static_cast<uint32_t>(variable); }

/// The term factor * variable, or without a variable just the factor, which counts only if the condition holds. Only a
/// Program has terms with conditions or without variables.
struct RealTerm {
  std::optional<Real> variable;
  Rational factor;
  Lit condition = kTrue;
};

struct RealSum {
  Rational constant{};
  std::vector<RealTerm> terms{};

  void add(const RealSum& other, const Rational& factor, Lit condition = kTrue);
  Rational valueIn(const Model& model) const;
};

struct RealFactor {
  uint32_t variable;
  Rational factor;

  bool operator<(const RealFactor& other) const {
    return variable != other.variable ? variable < other.variable : factor < other.factor;
  }
};

/// Returns the terms of a sum in ascending order, merged and without zeros. Each term must have a variable and no
/// condition.
std::vector<RealFactor> factorsOf(const RealSum& sum);

/// Returns the multiple of the sum whose factors are integers without a common divisor.
std::vector<RealFactor> inLowestTerms(std::vector<RealFactor> terms);

/// True for sums such as x - y, x and -y.
bool isDifference(const std::vector<RealFactor>& terms);

/// If the condition holds, the sum is at most the bound, or below it.
struct RealInequality {
  Lit condition;
  std::vector<RealFactor> terms;  ///< ascending, with integer factors that have no common divisor
  Rational bound;
  bool isStrict;
  /// A known upper bound on the sum where the condition fails, from which a big M is made.
  std::optional<Rational> most{};
};

struct RealVariable {
  std::string name;  ///< empty for a helper
  bool isShown = true;
  bool isWhole = false;
};

struct RealObjective {
  RealSum sum{};           ///< is minimized after all priorities
  bool isMaximum = false;  ///< the user has asked for a maximum, so the value is printed negated

  Rational printed(const Rational& cost) const { return isMaximum ? -cost : cost; }
};

/// The reals of a program or formula. No simplification looks into them, so they go through the stages as a part of
/// Observed.
struct Reals {
  Table<Real, RealVariable> variables;  ///< those of the input, and then any helpers
  std::optional<RealObjective> objective;
  std::vector<RealInequality> inequalities;  ///< only a formula has these; a program has theory atoms

  bool hasWholeVariable() const;
  /// True if all inequalities, and a multiple of the objective, are differences.
  bool areDifferences() const;

  /// Calls `visit(lit)`, by reference, for each literal.
  template <class Self, class Visitor>
  static void forEachLit(Self& self, Visitor visit) {
    for (auto& inequality : self.inequalities) visit(inequality.condition);
    if (!self.objective) return;
    for (auto& term : self.objective->sum.terms) visit(term.condition);
  }
};

/// A value for each variable.
struct RealValues : std::vector<Rational> {};

}  // namespace lp2x::core
