// Observed is what a user sees of a model: the shown terms, the values, the costs and the projection. Every stage must
// keep the values of these literals, which may become constants, and is free to change all else.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "libtranslate/base/flat_lists.h"
#include "libtranslate/base/numbers.h"
#include "libtranslate/base/reals.h"
#include "lp2x/results.h"

namespace lp2x::core {

/// In a lowered formula, an objective has literals or integer variables but not both, and costs at least its constant.
struct Objective : Expression {
  int32_t priority = 0;
  /// Only an answer set whose costs could fall without end reaches this cost.
  Weight floor = -kUnbounded;

  Weight costIn(const Model& model) const { return valueIn(model); }
};

/// An integer variable of the input.
struct Value {
  std::string name;
  Expression expression;
  std::vector<Lit> shownIf{kTrue};  ///< the value is shown if any of these holds

  bool isAlwaysShown() const { return Span(shownIf).contains(kTrue); }
  bool isShownIn(const Model& model) const {
    return std::any_of(shownIf.begin(), shownIf.end(), [&](Lit lit) { return model.holds(lit); });
  }
};

struct Observed {
  FlatLists<char> terms;
  std::vector<Lit> shown;             ///< for each term, the literal under which it is shown
  std::vector<Objective> objectives;  ///< highest priority first
  std::optional<std::vector<Lit>> projection;
  std::vector<Lit> tracked;   ///< any further literals that the caller wants to follow through the stages
  std::vector<Value> values;  ///< in the order of their variables, which come before any helpers
  ValueStyle valueStyle = ValueStyle::Difference;
  Reals reals;
  /// Where the range of an integer had to be guessed, only the models with this literal are answers. The others stand
  /// for all that lies beyond the guesses, so that a search can confirm that there is nothing.
  Lit isWithinGuesses = kTrue;

  bool hasReals() const { return valueStyle == ValueStyle::Real; }
  bool hasCosts() const { return !objectives.empty() || reals.objective; }
  /// Returns the cost at or below which the objective is known to be unbounded. For clingo-dl's variables that is an
  /// error instead.
  Weight unboundedFrom(const Objective& objective) const {
    return valueStyle == ValueStyle::Assignment ? objective.floor : -kUnbounded;
  }
  void dropCosts() {
    objectives.clear();
    reals.objective.reset();
  }

  void dropTerms() {
    terms = {};
    shown = std::vector<Lit>();
    projection.reset();
  }

  std::string_view term(size_t position) const { return {terms[position].begin(), terms[position].size()}; }

  /// Returns the literals on which projected models differ.
  const std::vector<Lit>& projected() const { return projection ? *projection : shown; }

  /// Returns the literal that each atom has become, given that the atoms are tracked in their order from position
  /// `first` on.
  Table<Atom, Lit> imagesOfAtoms(size_t first = 0) const {
    Table<Atom, Lit> images(1, kTrue);
    for (const Lit lit : Span(tracked).after(first)) images.add(lit);
    return images;
  }

  /// Calls `visit(lit)`, by reference, for each literal.
  template <class Self, class Visitor>
  static void forEachLit(Self& self, Visitor visit) {
    for (auto& lit : self.shown) visit(lit);
    for (auto& lit : self.tracked) visit(lit);
    visit(self.isWithinGuesses);
    for (auto& objective : self.objectives) Expression::forEachLit(objective, visit);
    for (auto& value : self.values) {
      Expression::forEachLit(value.expression, visit);
      for (auto& lit : value.shownIf) visit(lit);
    }
    Reals::forEachLit(self.reals, visit);
    if (self.projection) {
      for (auto& lit : *self.projection) visit(lit);
    }
  }
};

}  // namespace lp2x::core
