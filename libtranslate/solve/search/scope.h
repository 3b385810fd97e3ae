#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// The models that one question is about. What a search adds through it holds for that question only, so the engine
/// can be asked another one afterwards.
class Scope {
 public:
  /// For the only question: all that it adds holds for good.
  explicit Scope(Formula& formula) : formula_(formula), guard_(kTrue) {}
  /// For one of several.
  Scope(Formula& formula, std::vector<Lit> assumptions) : formula_(formula), assumptions_(std::move(assumptions)) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope() = default;

  /// Takes back all that it has added.
  void close();

  Formula& formula() const { return formula_; }
  bool isTemporary() const { return guard_ != kTrue; }
  /// Every call of an engine needs these. They gain the guard when that is made.
  Span<Lit> assumptions() const { return assumptions_; }
  /// A condition that holds for this question and for no later one.
  Lit guard();
  /// A new variable that implies the guard and the assumptions, and so can be assumed in their place.
  Lit addSwitch();

  void require(Span<Lit> clause);
  /// For a clause that comes while an engine is at work. It is required from the next `catchUp` on.
  void requireLater(std::vector<Lit> clause) { waiting_.push_back(std::move(clause)); }
  bool hasWaitingClauses() const { return !waiting_.empty(); }
  void catchUp();

 private:
  Formula& formula_;
  std::vector<Lit> assumptions_;
  std::optional<Lit> guard_;
  std::vector<std::vector<Lit>> waiting_;
};

}  // namespace lp2x::core
