// A search adds constraints to its formula as it goes. This is the only way to do so, and it demands a justification
// for each, so that a proof can follow the search without knowing its strategies.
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
  Relaxation,      ///< It follows from a weighted sum of linear constraints.
  RealArithmetic,  ///< It excludes conditions whose inequalities over reals contradict each other.
};

/// Hears every constraint that a search adds or learns. Each thread needs its own.
class Tracer {
 public:
  virtual ~Tracer() = default;
  /// The formula has gained all that lies beyond `before`. For a loop formula, `atoms` are the literals of its set.
  virtual void derived(Inference inference, Span<Lit> atoms, const Formula& formula, Extent before) = 0;
  /// The native searcher has learnt this clause, which follows from the constraints so far by propagation.
  virtual void learnt(Span<Lit> clause) = 0;
};

/// A handle on a Formula that lets anyone read it, and lets it grow only by inferences. Copies refer to the same
/// formula.
class GrowingFormula {
 public:
  GrowingFormula(Formula& formula, Tracer* tracer = nullptr) : formula_(&formula), tracer_(tracer) {}

  const Formula& operator*() const { return *formula_; }
  const Formula* operator->() const { return formula_; }
  Tracer* tracer() const { return tracer_; }

  /// A variable needs no justification, since nothing constrains it yet.
  Lit addVariable() const { return formula_->addVariable(); }

  void addClause(Inference inference, Span<Lit> clause) const {
    derive(inference, [&](Formula& formula) { formula.addClause(clause); });
  }

  /// Lets `add` extend the formula, and then tells the tracer of the new constraints.
  template <class Add>
  void derive(Inference inference, Add add, Span<Lit> atoms = {}) const {
    const Extent before = formula_->extent();
    add(*formula_);
    if (inference == Inference::Question || inference == Inference::Propagator) formula_->isNarrowed = true;
    if (tracer_ != nullptr) tracer_->derived(inference, atoms, *formula_, before);
  }

 private:
  Formula* formula_;
  Tracer* tracer_;
};

}  // namespace lp2x::core
