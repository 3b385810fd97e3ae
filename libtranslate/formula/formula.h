// A Formula is the second of lp2x's two intermediate forms. It has clauses, linear constraints, inequalities over
// integers, and arcs that must form no cycle. Completion makes one from a Program, and lowering then removes whatever
// the target cannot express.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "libtranslate/base/interner.h"
#include "libtranslate/base/observed.h"
#include "libtranslate/formula/legend.h"
#include "libtranslate/formula/packed_clauses.h"
#include "libtranslate/formula/structure.h"
#include "libtranslate/program/loops.h"

namespace lp2x::core {

enum class Relation : uint8_t { AtLeast, AtMost };

/// If the condition holds, the sum is at least or at most the bound.
struct Linear {
  Lit condition;
  uint32_t sum;
  Relation relation;
  Weight bound;
};

/// A linear constraint without its condition: the terms, whose weights are positive, add up to what is needed.
struct AtLeast {
  std::vector<WeightedLit> terms;
  Weight needed;

  static AtLeast oneOf(Span<Lit> clause) {
    AtLeast row{{}, 1};
    for (const Lit lit : clause) row.terms.push_back({lit, 1});
    return row;
  }
};

/// If the condition holds, the sum over integer variables is at most the bound.
struct Inequality {
  Lit condition;
  std::vector<NumberTerm> terms;  ///< ascending by variable, and without conditions or origins
  Weight bound;
};

/// The constraint result = left * right.
struct Multiplication {
  Number result;
  Number left;
  Number right;
};

/// If the condition holds, the present tasks that run at one time never use more than the capacity. This is the
/// cumulative constraint; with a capacity of 1 it is no-overlap, and with lengths of 1 as well, all-different. Each
/// start, and the capacity, is a constant plus at most one term.
struct Resource {
  struct Task {
    Expression start;
    Weight length;
    Weight use;
    Lit isPresent;
  };

  Lit condition;
  std::vector<Task> tasks;
  Expression capacity;

  bool hasFixedCapacity() const { return capacity.numberTerms.empty(); }
  /// True if the resource says just that some variables, each plus a constant, are distinct.
  bool isAllDifferent() const {
    return condition == kTrue && hasFixedCapacity() && capacity.constant == 1 &&
           std::all_of(tasks.begin(), tasks.end(), [](const Task& task) {
             const std::vector<NumberTerm>& terms = task.start.numberTerms;
             return task.length == 1 && task.use == 1 && task.isPresent == kTrue && terms.size() == 1 &&
                    terms[0].factor == 1;
           });
  }
};

/// A stored sum plus a constant.
struct Sum {
  uint32_t id = 0;
  Weight offset = 0;
  Weight total = 0;
  Weight lightest = 0;
};

/// A literal that holds if and only if the enabled arcs of a graph have a property.
struct GraphProperty {
  enum Kind : uint8_t { Acyclic, Reach, EventuallyReach };

  Kind kind;
  uint32_t graph;
  Node from;
  Node to;
  Lit holds;
};

/// How much a formula holds, so that what it gains later can be told apart.
struct Extent {
  uint32_t atomCount = 1;
  uint32_t clauses = 0;  ///< does not count the packed ones
  uint32_t linears = 0;
  uint32_t inequalities = 0;
  uint32_t realInequalities = 0;
};

/// Clauses and linear constraints never hold a constant literal, except for the condition kTrue.
struct Formula {
  uint32_t atomCount = 1;  ///< counts the constant, so the variables are 1 to atomCount - 1
  FlatLists<Lit> clauses;
  Interner<WeightedLit> sums;  ///< each sum is in the form that `normalizeSum` gives it
  std::vector<Linear> linears;
  Table<Number, Range> ranges;
  std::vector<Inequality> inequalities;
  std::vector<Resource> resources;
  std::vector<Multiplication> multiplications;  ///< no target takes these, so lowering always removes them
  ArcGraph acyclic;                             ///< the enabled arcs must form no cycle
  std::vector<ArcGraph> graphs;
  std::vector<GraphProperty> properties;
  /// SCCs in which a model must be minimal, which clauses cannot say in polynomial size.
  std::vector<Loops> headCycles;
  Structure structure;
  Observed observed;
  std::optional<Legend> legend;  ///< is kept only for a translation that people are to read
  /// Further clauses, which the copies of this formula in other threads read too. Only the built-in solver's formulas
  /// have any. The next three functions go by both kinds.
  std::shared_ptr<const PackedClauses> packed;
  /// A search has added a constraint that may exclude optimal answer sets, since only its own question calls for it.
  bool isNarrowed = false;

  uint32_t clauseCount() const { return (packed ? packed->size() : 0) + clauses.size(); }
  size_t clauseLitCount() const { return (packed ? packed->litCount() : 0) + clauses.items().size(); }
  template <class Visitor>
  void forEachClause(Visitor visit) const {
    if (packed) packed->forEach(visit);
    for (const Span<Lit> each : clauses) visit(each);
  }

  uint32_t variableCount() const { return atomCount - 1; }
  Extent extent() const {
    return {atomCount, clauses.size(), checkedCount(linears.size()), checkedCount(inequalities.size()),
            checkedCount(observed.reals.inequalities.size())};
  }
  /// Returns the number of literals in all clauses and linear constraints.
  size_t cellCount() const;
  bool hasNumbers() const { return ranges.size() > 0; }
  /// True if there is any clause, linear constraint or inequality. Those are the kinds of constraint that a search
  /// adds.
  bool hasConstraints() const { return !clauses.empty() || !linears.empty() || !inequalities.empty(); }
  IdRange<Atom> variables() const { return {1, atomCount}; }
  Lit addVariable() { return pos(Atom{std::exchange(atomCount, checkedCount(size_t{atomCount} + 1))}); }

  /// Tells any legend what the variables that are added from here on are for.
  void startHelpers(Purpose purpose) {
    if (legend) legend->start(atomCount, std::move(purpose));
  }

  /// Evaluates constants, drops repeated literals and ignores a tautology. Stores the literals in ascending order.
  void addClause(Span<Lit> lits);

  /// Normalizes `terms` and stores them, unless an equal sum is there already.
  Sum addSum(std::vector<WeightedLit>& terms);

  /// Adds a Linear, or clauses where those say the same.
  void addLinear(Lit condition, const Sum& sum, Relation relation, Weight bound);

  void addAtMost(Span<Lit> lits, Weight count);
  /// Adds a constraint whose weights may have any sign.
  void addAtLeast(AtLeast constraint) {
    addLinear(kTrue, addSum(constraint.terms), Relation::AtLeast, constraint.needed);
  }

  /// Adds an inequality, after merging its terms and dividing by their common factor. Without terms, it adds a clause
  /// or nothing.
  void addInequality(Lit condition, std::vector<NumberTerm> terms, Weight bound);

  /// Adds the variables, clauses, linear constraints and inequalities of a formula whose variables start with these.
  void append(const Formula& other);

  /// Rewrites a constraint as an AtLeast, in which no weight is above what is needed. An at-most constraint then counts
  /// the false literals.
  AtLeast asAtLeast(const Linear& linear) const;

  /// Returns the literals that help to satisfy the constraint.
  std::vector<Lit> litsOf(const Linear& linear) const;

  FlatLists<Linear> linearsBySum() const;

  /// Returns, for each literal, the positions of the clauses that hold it.
  FlatLists<uint32_t> clausesByLit() const;

  /// Calls `visit(lit)`, by reference, for each literal that matters both when true and when false.
  template <class Self, class Visitor>
  static void forEachPinnedLit(Self& self, Visitor visit) {
    Observed::forEachLit(self.observed, visit);
    Structure::forEachLit(self.structure, visit);
    for (auto& property : self.properties) visit(property.holds);
    for (auto& loops : self.headCycles) {
      for (auto& image : loops.images) visit(image);
    }
    for (auto& graph : self.graphs) {
      for (auto& arc : graph.arcs) visit(arc.lit);
    }
  }

  /// Calls `visit(lit)` for each literal that something other than a clause may need to be true. These are the
  /// literals that a simplification must not falsify, and every kind of constraint has to list its own here.
  template <class Visitor>
  void forEachDemandBeyondClauses(Visitor visit) const {
    for (const Linear& linear : linears) {
      visit(~linear.condition);
      for (const WeightedLit term : sums[linear.sum]) visit(term.lit.flippedIf(linear.relation == Relation::AtMost));
    }
    for (const Inequality& inequality : inequalities) visit(~inequality.condition);
    for (const Resource& resource : resources) {
      visit(~resource.condition);
      for (const Resource::Task& task : resource.tasks) visit(~task.isPresent);
    }
    for (const Arc& arc : acyclic.arcs) visit(~arc.lit);
    forEachPinnedLit(*this, [&](Lit lit) {
      visit(lit);
      visit(~lit);
    });
  }

 private:
  std::vector<Lit> scratch_;
};

/// Normalizes a clause in place, as `addClause` does. Returns its new end, or null for a tautology.
Lit* normalizeClause(Lit* first, Lit* last);

/// Returns the largest magnitude among the ranges of the integers, and the factors and bounds of the inequalities.
Weight largestIntegerIn(const Formula& formula);

/// Returns the variables of the literals in ascending order, without the constant.
std::vector<Atom> variablesOf(Span<Lit> lits, const Formula& formula);

/// Adds a clause against some of the cycles that the model has in the graph. Returns false if it has none.
bool forbidCycles(const ArcGraph& graph, const Model& model, Formula& formula);

}  // namespace lp2x::core
