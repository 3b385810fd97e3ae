// A Propagator is a user's own constraint, which takes part in the search as it does in clingo. The built-in solver
// calls it while it searches, and each model of an outside solver is played to it literal by literal. Either way, no
// answer is listed that it has not accepted. docs/propagators.md is the manual.
#pragma once

#include <optional>
#include <vector>

#include "lp2x/literal.h"

namespace lp2x {

/// A propagator speaks of solver literals, which `PropagateInit::solverLiteral` makes of the program's own. The literal
/// 1 is always true.
using SolverLiteral = int32_t;

/// The partial assignment of a search. It is valid only during the call that hands it over.
class Assignment {
 public:
  /// Returns the number of variables. Their positive literals are 1 to that number.
  virtual uint32_t size() const = 0;
  virtual std::optional<bool> value(SolverLiteral literal) const = 0;
  /// Returns the decision level on which the literal has got its value, if it has one.
  virtual std::optional<uint32_t> level(SolverLiteral literal) const = 0;
  virtual uint32_t decisionLevel() const = 0;
  /// Returns the number of levels that assumptions take.
  virtual uint32_t rootLevel() const = 0;
  virtual bool hasConflict() const = 0;
  /// Returns the true literals in the order of their assignment. The first one of each level is its decision.
  virtual const std::vector<SolverLiteral>& trail() const = 0;
  /// Returns where a level starts on the trail. A level above the current one starts at its end.
  virtual uint32_t trailBegin(uint32_t level) const = 0;

  bool isTrue(SolverLiteral literal) const { return value(literal) == true; }
  bool isFalse(SolverLiteral literal) const { return value(literal) == false; }
  bool isTotal() const { return trail().size() == size(); }

 protected:
  ~Assignment() = default;
};

/// Says when `Propagator::check` is called: on total assignments, whenever propagation has come to rest, or both.
enum class CheckMode : uint8_t { Off, Total, Fixpoint, Both };

/// With Always, `Propagator::undo` is also called for a level on which there were no changes but a check.
enum class UndoMode : uint8_t { Default, Always };

/// Says how a literal is tied to a sum.
enum class Implication : int8_t { FromSum = -1, BothWays, ToSum };

/// What a propagator can do before a solve call. All that it adds becomes a part of the program for good.
class PropagateInit {
 public:
  virtual SolverLiteral solverLiteral(Literal literal) = 0;
  /// Adds a free variable. Answers that differ only in it count as different.
  virtual SolverLiteral addLiteral() = 0;
  /// Returns false if the program is then known to have no answer set. So do the next two functions.
  virtual bool addClause(const std::vector<SolverLiteral>& clause) = 0;
  /// Ties the literal to whether the sum is at least the bound. As in clingo, `isEquation` also ties the negated
  /// literal to whether the sum exceeds the bound, so that with BothWays the equation must hold.
  virtual bool addWeightConstraint(SolverLiteral literal, const std::vector<WeightedLiteral>& sum, int32_t bound,
                                   Implication direction = Implication::BothWays, bool isEquation = false) = 0;
  virtual bool propagate() = 0;
  virtual void addMinimize(SolverLiteral literal, int32_t weight, int32_t priority = 0) = 0;
  /// Watches stay for later solve calls, as do the two modes.
  virtual void addWatch(SolverLiteral literal) = 0;
  virtual void removeWatch(SolverLiteral literal) = 0;
  virtual CheckMode& checkMode() = 0;
  virtual UndoMode& undoMode() = 0;
  /// Returns what unit propagation makes of the program. The first call for a step translates the whole program.
  virtual const Assignment& assignment() = 0;

 protected:
  ~PropagateInit() = default;
};

/// What a propagator can do during the search.
class PropagateControl {
 public:
  virtual const Assignment& assignment() const = 0;
  /// Adds a clause. After false the propagator must return, since the search has to jump back. A tagged clause holds
  /// only for this solve call. The search may forget a clause that is not locked.
  virtual bool addClause(const std::vector<SolverLiteral>& clause, bool isTagged = false, bool isLocked = false) = 0;
  /// Adds a variable that lasts, like the clauses that have it, only for this solve call.
  virtual SolverLiteral addLiteral() = 0;
  virtual void addWatch(SolverLiteral literal) = 0;
  virtual void removeWatch(SolverLiteral literal) = 0;
  virtual bool hasWatch(SolverLiteral literal) const = 0;
  /// Propagates the added clauses. After false the propagator must return.
  virtual bool propagate() = 0;

 protected:
  ~PropagateControl() = default;
};

/// An exception from any of these functions ends the solve call, which throws it on.
class Propagator {
 public:
  virtual ~Propagator() = default;

  /// Is called before each solve call.
  virtual void init(PropagateInit& /*init*/) {}
  /// Gets the watched literals that have become true on the current level.
  virtual void propagate(PropagateControl& /*control*/, const std::vector<SolverLiteral>& /*changes*/) {}
  /// Gets all changes of the current level when the search takes that level back.
  virtual void undo(const Assignment& /*assignment*/, const std::vector<SolverLiteral>& /*changes*/) {}
  virtual void check(PropagateControl& /*control*/) {}
  /// Returns an open literal to decide on, or 0 to leave that to the next propagator, and in the end to `fallback`.
  virtual SolverLiteral decide(const Assignment& /*assignment*/, SolverLiteral /*fallback*/) { return 0; }
};

}  // namespace lp2x
