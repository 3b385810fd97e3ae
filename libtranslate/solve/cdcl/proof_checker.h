// ProofChecker follows a search in tests, and asserts that each step is justified. A propagator's constraint must
// entail each of its reasons, and all that is learnt must follow from those and the given clauses by unit propagation.
#pragma once

#include "libtranslate/solve/cdcl/propagator.h"
#include "libtranslate/solve/cdcl/rup_checker.h"

namespace lp2x::core {

class ProofChecker {
 public:
  ProofChecker(const Trail& trail, const Propagators& propagators) : trail_(trail), propagators_(propagators) {
    noteGiven({kTrue});
  }

  void noteGiven(Span<Lit> clause) { clauses_.add(clause); }
  void checkLearnt(Span<Lit> clause);
  void checkCore(std::vector<Lit> assumptions);
  /// Checks the reasons of the literals that the trail has gained, and of any conflict.
  void checkPropagation(const std::optional<Conflict>& conflict);
  /// Must be called after the trail has shrunk.
  void backtrack();

 private:
  void checkReason(Reason reason, Lit forced);

  const Trail& trail_;
  const Propagators& propagators_;
  RupChecker clauses_;
  std::vector<Lit> checked_;  ///< the start of the trail, as far as it has been checked
  Table<Lit, bool> isChecked_;
};

}  // namespace lp2x::core
