#include "libtranslate/solve/builtin/enumeration.h"

namespace lp2x::core {

Enumeration::Enumeration(SatSolver& solver, Scope& scope, Span<Lit> lits)
    : solver_(solver),
      scope_(scope),
      path_(scope.assumptions().begin(), scope.assumptions().end()),
      isReversed_(path_.size(), 1) {
  include(lits);
}

void Enumeration::include(Span<Lit> lits) {
  counts_.resize(solver_.formula()->atomCount);
  for (const Lit lit : lits) {
    if (!counts_[lit.atom()]) variables_.push_back(lit.atom());
    counts_[lit.atom()] = true;
  }
}

bool Enumeration::canFollowHeuristics() const {
  for (const Atom variable : IdRange<Atom>(1, counts_.size())) {
    if (!counts_[variable] && solver_.steers(variable)) return false;
  }
  return true;
}

Verdict Enumeration::next(Model& model) {
  // The first model may be from an earlier search, such as that for an optimum, unless heuristics have led to it.
  const bool isOwn =
      (!std::exchange(isFirst_, false) || solver_.followsHeuristics() || solver_.hasHook()) && solver_.modelIsNative();
  solver_.native().extend(path_, model, isOwn, variables_, counts_);
  isReversed_.resize(path_.size());
  // Up to here the model had to be one.
  const size_t known = scope_.assumptions().size();
  scope_.catchUp();
  for (const Lit guard : scope_.assumptions().after(known)) {
    path_.insert(path_.begin(), guard);
    isReversed_.insert(isReversed_.begin(), 1);
  }
  assumptionCount_ = scope_.assumptions().size();
  Verdict verdict = Verdict::Unsatisfiable;
  while (verdict == Verdict::Unsatisfiable) {
    while (!path_.empty() && isReversed_.back() != 0) {
      path_.pop_back();
      isReversed_.pop_back();
    }
    if (path_.empty()) return verdict;
    path_.back() = ~path_.back();
    isReversed_.back() = 1;
    verdict = solver_.solve(path_);
  }
  if (verdict == Verdict::Satisfiable) model = solver_.model();
  return verdict;
}

GuidingPath Enumeration::guidingPath() const {
  GuidingPath left;
  for (const uint32_t position : IdRange<uint32_t>(assumptionCount_, path_.size())) {
    if (isReversed_[position] == 0) left.open.push_back(checkedCount(left.lits.size()));
    left.lits.push_back(path_[position]);
  }
  return left;
}

}  // namespace lp2x::core
