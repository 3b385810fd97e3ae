// The propagators that a user has added to a program, with all that they keep from one solve call to the next. That
// state is over the program's atoms, so it outlives any solver and any translation.
#pragma once

#include "libtranslate/base/fail.h"
#include "libtranslate/base/flat_lists.h"
#include "lp2x/propagator.h"

namespace lp2x::core {

/// The solver literal of an atom is its index plus 1, which makes that of the constant 1. Variables that are no atoms
/// are numbered after them.
inline SolverLiteral solverLiteralOf(Lit lit) {
  const auto number = static_cast<SolverLiteral>(index(lit.atom()) + 1);
  return lit.negative() ? -number : number;
}

/// Refuses a literal that is not one of `count` variables.
inline Lit litOfSolverLiteral(SolverLiteral literal, uint32_t count) {
  const int64_t number = std::abs(int64_t{literal});
  if (number == 0 || number > count)
    fail(Failure::Usage, "a propagator has used {}, which is no solver literal", literal);
  return pos(Atom{static_cast<uint32_t>(number - 1)}).flippedIf(literal < 0);
}

/// A set of literals that grows with the variables.
class LitSet {
 public:
  bool contains(Lit lit) const { return index(lit) < flags_.size() && flags_[index(lit)]; }
  void set(Lit lit, bool isMember) {
    if (index(lit) >= flags_.size()) flags_.resize(size_t{index(lit)} + 1);
    flags_[index(lit)] = isMember;
  }
  void keepFirstAtoms(uint32_t count) { flags_.resize(std::min(flags_.size(), 2 * size_t{count})); }

 private:
  std::vector<bool> flags_;
};

struct UserPropagator {
  std::shared_ptr<lp2x::Propagator> callbacks;
  CheckMode checkMode = CheckMode::Total;
  UndoMode undoMode = UndoMode::Default;
  LitSet watches{};
  LitSet heardAtRoot{};  ///< changes on level 0 are never undone, so each is reported only once
};

struct UserPropagators {
  std::vector<UserPropagator> members;
  /// The locked clauses, and the changes on level 0, which the propagators rely on. Each new solver gets them.
  FlatLists<Lit> lastingClauses;
  uint32_t atomCount = 1;    ///< the number of atoms after the last `init`
  uint64_t initCount = 0;    ///< tells a solver that another solve call has begun
  bool awaitsSolve = false;  ///< `init` has been called for the coming solve call
};

}  // namespace lp2x::core
