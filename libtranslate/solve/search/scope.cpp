#include "libtranslate/solve/search/scope.h"

namespace lp2x::core {

void Scope::close() {
  if (guard_ && isTemporary()) formula_.addClause(Inference::Definition, {~*guard_});
}

Lit Scope::guard() {
  if (!guard_) assumptions_.push_back(guard_.emplace(formula_.addVariable()));
  return *guard_;
}

Lit Scope::addSwitch() {
  guard();
  const Lit lit = formula_.addVariable();
  for (const Lit assumption : assumptions_) formula_.addClause(Inference::Definition, {~lit, assumption});
  return lit;
}

void Scope::require(Span<Lit> clause, Inference inference) {
  std::vector<Lit> guarded(clause.begin(), clause.end());
  guarded.push_back(~guard());
  formula_.addClause(inference, guarded);
}

void Scope::catchUp() {
  while (const std::optional<std::vector<Lit>> clause = nextLateClause_()) require(*clause);
}

}  // namespace lp2x::core
