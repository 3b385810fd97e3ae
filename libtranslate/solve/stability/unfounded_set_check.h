// UnfoundedSetCheck looks for an unfounded set among SCCs with head cycles. A second SAT solver has their reduct for
// any model, takes the model as assumptions, and keeps what it learns.
#pragma once

#include "libtranslate/solve/stability/loop_formulas.h"
#include "libtranslate/solve/stability/reduct.h"
#include "libtranslate/solve/stability/repeated_question.h"

namespace lp2x::core {

class UnfoundedSetCheck {
 public:
  /// The check leaves the sets with the `excluded` member to another test.
  UnfoundedSetCheck(Loops loops, std::optional<Atom> excluded, const std::function<bool()>& shouldStop);

  /// Returns Satisfiable if the model has an unfounded set.
  Verdict test(const Model& model);
  /// Adds the loop formula of the set that `test` has found.
  void refute(GrowingFormula formula) { loopFormulas_.refute(unfounded_, local_, formula); }
  /// Returns the sets for which `refute` would add a loop formula.
  FlatLists<Atom> setsToRefute() { return loopFormulas_.bestPartsOf(unfounded_, local_); }
  /// Suggests the members of the last model that are in no unfounded set. They are stable if they satisfy the whole
  /// program.
  void suggest(std::vector<Lit>& lits) const;

 private:
  LoopFormulas loopFormulas_;
  const Loops& loops_;
  Reduct reduct_;
  Formula smallerModels_;
  RepeatedQuestion question_;
  Model local_;  ///< the last model, over the atoms of the loops
  std::vector<Atom> unfounded_;
};

}  // namespace lp2x::core
