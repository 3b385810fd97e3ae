// A Scope is the set of models that one question is about, like a push and pop of an SMT solver. What a search adds
// through it holds for that question only, so the engine can be asked another one afterwards.
#pragma once

#include <functional>

#include "libtranslate/formula/growing_formula.h"

namespace lp2x::core {

class Scope {
 public:
  /// Makes the scope of the only question, in which all that is added holds for good.
  explicit Scope(GrowingFormula formula) : formula_(formula), guard_(kTrue) {}
  /// Makes the scope of one of several questions.
  Scope(GrowingFormula formula, std::vector<Lit> assumptions)
      : formula_(formula), assumptions_(std::move(assumptions)) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope() = default;

  /// Takes back all that has been added through the scope.
  void close();

  GrowingFormula formula() const { return formula_; }
  bool isTemporary() const { return guard_ != kTrue; }
  /// Returns the assumptions that every call of an engine needs. They gain the guard when that is made.
  Span<Lit> assumptions() const { return assumptions_; }
  /// Returns a condition that holds for this question and for no later one.
  Lit guard();
  /// Returns a new variable that implies the guard and the assumptions, and so can be assumed in their place.
  Lit addSwitch();

  void require(Span<Lit> clause, Inference inference = Inference::Question);
  /// The user may add clauses while an engine is at work, when the formula must not change. `next` hands those over one
  /// by one, and `catchUp` requires all that have come so far.
  void takeLateClausesFrom(std::function<std::optional<std::vector<Lit>>()> next) { nextLateClause_ = std::move(next); }
  void catchUp();

  /// Says that the user's propagators are at work. Answers also differ in the variables that they add to this list.
  void notePropagators(const std::vector<Lit>& addedLits) { addedLits_ = &addedLits; }
  bool hasPropagators() const { return addedLits_ != nullptr; }
  Span<Lit> litsOfPropagators() const { return addedLits_ != nullptr ? Span(*addedLits_) : Span<Lit>(); }

 private:
  const GrowingFormula formula_;
  std::vector<Lit> assumptions_;
  std::optional<Lit> guard_;
  const std::vector<Lit>* addedLits_ = nullptr;
  std::function<std::optional<std::vector<Lit>>()> nextLateClause_ = [] { return std::nullopt; };
};

}  // namespace lp2x::core
