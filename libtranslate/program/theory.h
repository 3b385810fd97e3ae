// The theory atoms of a Program: the constraints over integers of clingo-dl and clingcon, and those over reals of
// clingo-lpx.
#pragma once

#include <array>
#include <string_view>

#include "libtranslate/base/numbers.h"
#include "libtranslate/base/reals.h"
#include "lp2x/settings.h"

namespace lp2x::core {

constexpr std::array<std::string_view, 6> kComparisonSigns{"<=", ">=", "<", ">", "=", "!="};

struct TheoryElement {
  Expression value;
  Lit condition = kTrue;  ///< the element is left out unless this holds
  Weight length = 0;      ///< the length of a task, which is above 0
  Weight use = 1;         ///< what a task of &cumulative uses, which is above 0
};

/// The term factor * left * right, which counts only if the condition holds.
struct Product {
  Number left;
  Number right;
  Weight factor;
  Lit condition = kTrue;
};

struct Polynomial : Expression {
  std::vector<Product> products{};

  /// Adds `part` under the condition. It must have no conditions of its own.
  void addIf(Lit condition, const Polynomial& part);
};

/// Returns the same values as ascending intervals with gaps between them.
std::vector<Range> mergedIntervals(std::vector<Range> given);

struct TheoryAtom {
  enum Kind : uint8_t {
    Compare,     ///< compares its one element, plus its products, with 0
    Domain,      ///< its one element lies in one of the intervals
    Distinct,    ///< no two elements are equal
    Disjoint,    ///< no two elements overlap, each from its value for its length
    Cumulative,  ///< at no time do the elements that run use more than the capacity, which is never negative
  };

  Kind kind;
  Lit lit;
  /// The constraint always holds if the literal does. If this is true, as for an atom in a body, it holds only then.
  bool isExact = false;
  Comparison comparison = Comparison::Equal;
  std::vector<TheoryElement> elements{};
  std::vector<Range> intervals{};  ///< ascending, with gaps between them
  std::vector<Product> products{};
  Expression capacity{};  ///< has no conditions

  /// True for a &dom without values. Such an atom never holds, but clingcon 5.2 ignores it.
  bool hasEmptyDomain() const { return kind == Domain && intervals.empty(); }
};

/// In a program with reals, the sum compares with 0, or else lies in one of the intervals.
struct RealAtom {
  Lit lit;
  RealSum sum;
  Comparison comparison = Comparison::Equal;
  std::optional<std::vector<std::pair<Rational, Rational>>> intervals{};
  bool isExact = false;  ///< means what it does in a TheoryAtom
};

/// The names of the variables, and any objective over them, are in Observed.
struct Theory {
  std::vector<TheoryAtom> atoms;
  Range range;  ///< the range of every variable, as far as the options give one
  /// True if options have set the range or the objective, which no theory atom says.
  bool isAmended = false;
  std::vector<RealAtom> realAtoms;
  /// The statement that has made this a program with reals, for messages. It is empty if an option has.
  std::string causeOfReals;

  /// Calls `visit(lit)`, by reference, for each literal.
  template <class Self, class Visitor>
  static void forEachLit(Self& self, Visitor visit) {
    for (auto& atom : self.realAtoms) {
      visit(atom.lit);
      for (auto& term : atom.sum.terms) visit(term.condition);
    }
    for (auto& atom : self.atoms) {
      visit(atom.lit);
      for (auto& product : atom.products) visit(product.condition);
      for (auto& element : atom.elements) {
        visit(element.condition);
        Expression::forEachLit(element.value, visit);
      }
    }
  }
};

}  // namespace lp2x::core
