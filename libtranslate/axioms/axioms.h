// The axioms of a proof are pseudo-Boolean constraints that every answer set satisfies, given suitable values for their
// helper variables. They are the plain completion of the program as it was read, and whichever loop formulas and cycles
// a proof asks for. If they contradict each other, there is no answer set. `verify` rests on this class, so it does
// nothing clever and uses nothing of the translation or the solver. docs/proofs.md gives the argument.
#pragma once

#include "libtranslate/base/interner.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// If the literal holds, the value of `to` is at most that of `from` plus the weight. An edge is a difference as well,
/// of the weight -1 between nodes of its own, so that each of its cycles is negative.
struct Difference {
  uint32_t from;
  uint32_t to;
  Weight weight;
  Lit lit;
};

/// Fails, and names the cause, if the program has anything that the axioms cannot express.
void refuseUnprovable(const Program& program);

class Axioms {
 public:
  /// Takes the axioms. The first variables are the atoms, and variable 0 is true.
  class Listener {
   public:
    virtual void clause(Span<Lit> lits) = 0;
    /// If the condition holds, the true terms weigh at least the bound. No weight is negative. Rows count from 1.
    virtual void row(uint32_t number, Lit condition, Span<WeightedLit> terms, Weight bound) = 0;

   protected:
    ~Listener() = default;
  };

  /// The variables and rows by which the costs at one rank are compared with those of an answer.
  struct Rank {
    Lit isTied;  ///< no earlier rank is lower, so this one must not be higher
    Lit isLower;
    uint32_t rowOfTied;
    uint32_t rowOfLower;
  };

  /// States the completion. The program must outlive the axioms.
  Axioms(const Program& program, Listener& listener);

  uint32_t atomCount() const { return atomCount_; }
  Lit addVariable() { return pos(Atom{std::exchange(atomCount_, checkedCount(size_t{atomCount_} + 1))}); }

  /// Returns the number by which `addLoopFormula` knows a set of atoms. Any set will do.
  uint32_t addSet(std::vector<Atom> atoms);
  uint32_t setCount() const { return sets_.size(); }
  /// States that the atom needs a rule that supports the set from outside. Returns false if it is not in the set.
  bool addLoopFormula(uint32_t set, Atom atom);

  /// The differences of the theory atoms come first. Their nodes are the integer variables, and then the constant 0.
  const std::vector<Difference>& differences() const { return differences_; }
  /// States that these differences do not all hold. Returns false unless they form a negative cycle in this order.
  bool addCycle(Span<uint32_t> cycle);

  /// Returns the variables for the comparison of costs, which are made at the first call.
  const std::vector<Rank>& ranks();
  /// States that the costs are lexicographically less than these.
  void requireLessThan(Span<Weight> costs);

  // The remaining functions are for a solver that is to reason as the axioms do.
  bool mayBeExternal(Atom atom) const { return isExternal_[atom]; }
  /// Returns a literal that holds exactly if the rule's body does, and no other atom of a disjunction.
  Lit supportOf(uint32_t rule, Atom atom);
  size_t supportCountOf(uint32_t set) const { return supportsOfSets_[set].size(); }
  /// Returns terms that weigh the more, the less the given ones do.
  static std::vector<WeightedLit> complementOf(Span<WeightedLit> terms);

 private:
  void atMost(uint32_t number, Lit condition, Span<WeightedLit> terms, Weight bound);
  void addLemma(std::vector<Lit> clause);
  Lit conjunction(std::vector<Lit> lits);
  void addRule(const Rule& rule);
  void addExternals();
  Lit supportOf(uint32_t rule, Span<Atom> set);
  void addComparison(Lit lit, const Expression& difference, Comparison comparison);
  void addDifferences();

  const Program& program_;
  Listener& listener_;
  const FlatLists<uint32_t> rulesOf_;
  uint32_t atomCount_;
  uint32_t rowCount_ = 0;
  Table<Atom, bool> isExternal_;  ///< the atom is true or free, and so needs no rule
  std::vector<Lit> bodies_;       ///< by rule, unless its head is empty
  Interner<Lit> conjunctions_;
  std::vector<Lit> variablesOfConjunctions_;
  FlatLists<Atom> sets_;
  FlatLists<Lit> supportsOfSets_;
  std::vector<Difference> differences_;
  std::vector<Rank> ranks_;
};

}  // namespace lp2x::core
