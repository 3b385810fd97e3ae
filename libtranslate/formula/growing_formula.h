// A search adds constraints to its formula as it goes. This is the only way to do so, and it demands a justification
// for each, so that a proof can follow the search without knowing its strategies.
#pragma once

#include "libtranslate/formula/tracer.h"

namespace lp2x::core {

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
