// The rules of a program often say more than its clauses show: that atoms form a tree, that loads accumulate, or that a
// cost is a maximum. A Structure carries that knowledge through the completion, so that strengthen/strengthen.h can
// write the rows that an expert would.
#pragma once

#include <vector>

#include "libtranslate/base/numbers.h"
#include "libtranslate/graph/arc_graph.h"

namespace lp2x::core {

/// A linear loop: each of its atoms is derived from at most one other. An atom may hold only if steps whose literals
/// hold lead to it from the root. `buildArborescences` says that in constraints; from then on, the literal of a step
/// holds if it is the one by which its atom is derived.
struct DerivationGraph {
  struct Step {
    Node from;
    Node to;
    Lit lit;
    bool isForced;  ///< the rule of the step is no choice
  };

  static constexpr Node kRoot{0};

  Table<Node, Lit> holds{1, kTrue};
  Table<Node, bool> isUsed{1};  ///< whether the atom occurs anywhere but in the steps
  std::vector<Step> steps;

  /// Returns, for each node, the positions of the steps that have it as the given end.
  FlatLists<uint32_t> stepsAt(Node Step::*end) const {
    return FlatLists<uint32_t>::grouped(holds.size(), [&](auto emit) {
      for (const uint32_t step : upTo(steps.size())) emit(steps[step].*end, step);
    });
  }
};

/// In every model the enabled arcs form a forest, and the nodes of a tree weigh at most the capacity together.
struct LoadGraph {
  ArcGraph graph;
  Table<Node, Weight> weights;
  Weight capacity = 0;
};

/// A cost that is at least 0 and at least each of some sums.
struct Maximum {
  std::vector<WeightedLit> value;
  std::vector<Expression> sums;
  /// If true, the value is made of bits that occur nowhere else, lowest first, and it is to be the least that fits.
  /// Otherwise the program guesses it.
  bool hasBits = true;

  Weight leastIn(const Model& model) const {
    Weight least = 0;
    for (const Expression& sum : sums) least = std::max(least, sum.valueIn(model));
    return least;
  }
};

/// Rows over further continuous columns, such as flows. In every model the columns have values that satisfy them, so
/// they only tighten the relaxation.
struct Amounts {
  struct Term {
    uint32_t amount;
    Weight factor;
  };

  /// The expression plus the terms is at least 0, or equal to it.
  struct Balance {
    Expression expression;
    std::vector<Term> terms;
    bool isEquation = false;
  };

  std::vector<Weight> limits;  ///< each amount is between 0 and its limit
  std::vector<Balance> balances;
  std::vector<bool> implied;  ///< for the first inequalities of the formula, whether these rows imply them

  /// Adds an amount that is 0 unless the literal holds.
  uint32_t addOn(Lit lit, Weight limit) {
    const uint32_t amount = checkedCount(limits.size());
    limits.push_back(limit);
    if (lit != kTrue) balances.push_back({{0, {{lit, limit}}}, {{amount, -1}}});
    return amount;
  }
};

struct Structure {
  DerivationGraph derivations;
  std::vector<LoadGraph> loads;
  std::vector<Maximum> maxima;
  Amounts amounts;

  /// Calls `visit(lit)`, by reference, for each literal.
  template <class Self, class Visitor>
  static void forEachLit(Self& self, Visitor visit) {
    for (const Node node : self.derivations.holds.ids()) visit(self.derivations.holds[node]);
    for (auto& step : self.derivations.steps) visit(step.lit);
    for (auto& load : self.loads) {
      for (auto& arc : load.graph.arcs) visit(arc.lit);
    }
    for (auto& maximum : self.maxima) {
      for (auto& term : maximum.value) visit(term.lit);
      for (auto& sum : maximum.sums) Expression::forEachLit(sum, visit);
    }
    for (auto& balance : self.amounts.balances) Expression::forEachLit(balance.expression, visit);
  }
};

}  // namespace lp2x::core
