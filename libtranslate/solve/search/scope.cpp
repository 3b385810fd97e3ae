#include "libtranslate/solve/search/scope.h"

namespace lp2x::core {

void Scope::close() {
  if (guard_ && isTemporary()) formula_.addClause({~*guard_});
}

Lit Scope::guard() {
  if (!guard_) assumptions_.push_back(guard_.emplace(formula_.addVariable()));
  return *guard_;
}

Lit Scope::addSwitch() {
  guard();
  const Lit lit = formula_.addVariable();
  for (const Lit assumption : assumptions_) formula_.addClause({~lit, assumption});
  return lit;
}

void Scope::require(Span<Lit> clause) {
  std::vector<Lit> guarded(clause.begin(), clause.end());
  guarded.push_back(~guard());
  formula_.addClause(guarded);
}

void Scope::catchUp() {
  for (const std::vector<Lit>& clause : std::exchange(waiting_, {})) require(clause);
}

}  // namespace lp2x::core
