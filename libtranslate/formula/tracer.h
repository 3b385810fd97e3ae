// A Tracer hears all that a search adds to its formula or learns, with as much of the reason as a proof needs. Each
// thread needs its own.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// The reason for which a search may add a constraint.
enum class Inference {
  Question,        ///< It is part of what is asked, such as a cost bound or a clause against a listed answer.
  Propagator,      ///< A propagator of the user has added it.
  Step,            ///< It belongs to the translation of a further step of the program.
  Definition,      ///< It only defines fresh variables, or switches off a fresh one that guards other constraints.
  LoopFormula,     ///< It is the loop formula of a set of atoms, which every answer set satisfies.
  Cycle,           ///< It forbids a cycle of arcs.
  Counterexample,  ///< It excludes the models that one counterexample to a saturation refutes.
  Core,            ///< It is a core that the solver has found under assumptions.
  CostBound,       ///< Every model within the best cost so far satisfies it, given the cores that were found.
  Symmetry,        ///< Of any answer sets that a symmetry maps to each other, it keeps at least the least one.
  Relaxation,      ///< It follows from a relaxation, such as a weighted sum of linear constraints.
  RealArithmetic,  ///< It excludes conditions whose inequalities over reals contradict each other.
};

/// The terms of an at-most-one group in a sum, and the rungs that have taken their place.
struct GroupLadder {
  /// Says that one of the first `count` members holds.
  struct Rung {
    Lit lit;
    uint32_t count;
    Weight step;
  };

  std::vector<Lit> members;
  bool isNegated;  ///< the sum has the negations of the members
  std::vector<Rung> rungs{};
};

class Tracer {
 public:
  virtual ~Tracer() = default;

  /// The formula has gained all that lies beyond `before`. For a loop formula, `atoms` are the literals of its set.
  virtual void derived(Inference inference, Span<Lit> atoms, const Formula& formula, Extent before) = 0;
  /// The native searcher has learnt this clause, or found it as a core. It follows by propagation from the antecedents
  /// that have been told since the last such clause, or if there are none, from all constraints so far.
  virtual void learnt(Span<Lit> clause) = 0;
  virtual void forgotten(Span<Lit> /*learnt*/) {}
  /// The native searcher has assigned the literal at level 0. Any antecedent that has been told is its reason.
  virtual void fixed(Lit /*lit*/) {}
  /// The native searcher has taken a linear constraint, or with kNone the limit on the costs under `guard`, as its sum
  /// of this number. It has left out the terms that were false.
  virtual void loadedSum(uint32_t /*sum*/, uint32_t /*linear*/, Lit /*guard*/, Span<Lit> /*falseTerms*/) {}

  // The antecedents come in the order in which they propagate. Each is told with the clause that it has implied.
  virtual void usesClause(Span<Lit> /*clause*/) {}
  virtual void usesSum(uint32_t /*sum*/, Span<Lit> /*clause*/) {}
  /// These members of the loops are an unfounded set, and `member` is the one that the clause falsifies.
  virtual void usesUnfoundedSet(Span<Atom> /*set*/, Atom /*member*/, Span<Lit> /*clause*/) {}
  /// If the clause were false, its arcs or differences would close a cycle with those of level 0.
  virtual void usesCycle(Span<Lit> /*clause*/) {}

  // The remaining events are those of an optimization, in their order.
  /// `isBetter` guards the limit that keeps the costs below the incumbent's.
  virtual void startsRank(uint32_t /*rank*/, Lit /*isBetter*/) {}
  virtual void reformulated(Span<GroupLadder> /*ladders*/) {}
  /// One of these costly literals holds, and this much of each has gone into the lower bound.
  virtual void paid(Span<Lit> /*core*/, Weight /*weight*/) {}
  /// The new variable holds if at least `count` literals of a core do. The cores of a rank count from 0.
  virtual void counts(Lit /*reachesCount*/, uint32_t /*core*/, uint32_t /*count*/) {}
  /// The model is optimal up to this rank.
  virtual void settles(uint32_t /*rank*/, const Model& /*best*/) {}
};

}  // namespace lp2x::core
