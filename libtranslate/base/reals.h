// Variables that range over the rationals, and linear constraints over them.
#pragma once

#include "libtranslate/base/ids.h"
#include "libtranslate/base/rational.h"

namespace lp2x::core {

/// A variable of a program with reals. It may be declared to take only whole values.
enum class Real : uint32_t {};

constexpr uint32_t index(Real variable) { return static_cast<uint32_t>(variable); }

/// factor * variable, or without a variable just the factor, if the condition holds. Only a Program has terms with
/// conditions or without variables.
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

/// The terms of a sum that has neither conditions nor terms without variables: ascending, merged and without zeros.
std::vector<RealFactor> factorsOf(const RealSum& sum);

/// The multiple whose factors are whole and have no common divisor.
std::vector<RealFactor> inLowestTerms(std::vector<RealFactor> terms);

/// Such as x - y, x, or -y.
bool isDifference(const std::vector<RealFactor>& terms);

/// If the condition holds, the sum is at most the bound, or below it.
struct RealInequality {
  Lit condition;
  std::vector<RealFactor> terms;  ///< as `factorsOf` has them, whole and without a common divisor
  Rational bound;
  bool isStrict;
  std::optional<Rational> most{};  ///< for a big M: what the sum is known to be at most where the condition fails
};

struct RealVariable {
  std::string name;  ///< empty for a helper
  bool isShown = true;
  bool isWhole = false;
};

struct RealObjective {
  RealSum sum{};           ///< which is minimized, after all priorities
  bool isMaximum = false;  ///< it is printed negated

  Rational printed(const Rational& cost) const { return isMaximum ? -cost : cost; }
};

/// No simplification looks into these, so they go through the stages with what is observed.
struct Reals {
  Table<Real, RealVariable> variables;  ///< those of the input, and then any helpers
  std::optional<RealObjective> objective;
  std::vector<RealInequality> inequalities;  ///< of a formula; a program has theory atoms

  bool hasWholeVariable() const;
  /// Whether that goes for all inequalities, and for a multiple of the objective.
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
