// The interface between the native search and the constraints that are no clauses: sums, arcs, loops, integers and
// reals. Propagating those directly spares the search their encodings, which can be huge.
#pragma once

#include <optional>

#include "libtranslate/formula/tracer.h"
#include "libtranslate/solve/cdcl/trail.h"

namespace lp2x::core {

class Propagators;

struct Conflict {
  Reason reason;  ///< the reason that would force `falsified`
  Lit falsified;
};

/// A Propagator handles one kind of constraint. It hears of the literals that it watches in the order of the trail, and
/// forgets them in the opposite order.
class Propagator {
 public:
  enum class Timing {
    BeforeClauses,  ///< a cheap propagator hears of each literal before the clauses do
    AtFixpoint,     ///< each literal waits until nothing else follows
  };

  Propagator(const Propagator&) = delete;
  Propagator& operator=(const Propagator&) = delete;
  virtual ~Propagator() = default;

  /// Assigns what follows now that `lit` is true, and returns any conflict.
  virtual Reason propagate(Lit lit) = 0;
  /// Takes back the latest `propagate`, even one that ended in a conflict.
  virtual void undo(Lit /*lit*/) {}
  /// Assigns what follows from all literals together. It is called for a propagator that runs at the fixpoint, once
  /// that has heard of them all.
  virtual std::optional<Conflict> propagateTogether() { return std::nullopt; }
  /// Is called after the trail has lost levels.
  virtual void backtrack() {}
  /// Is called when all variables have values. If those do not settle the propagator's constraints, it returns a new
  /// variable to decide on.
  virtual std::optional<Lit> branch() { return std::nullopt; }
  /// Adds the false literals behind one of the propagator's reasons. For a conflict it may leave out the literal that
  /// it has just heard of.
  virtual void explain(uint32_t reason, std::vector<Lit>& causes) const = 0;
  /// Tells the tracer what a reason rests on. The clause has the literal that it forces, and then its causes.
  virtual void justify(uint32_t /*reason*/, Span<Lit> clause, Tracer& tracer) const { tracer.usesClause(clause); }
  /// True if the constraint behind that reason entails the clause. This is for the ProofChecker, so it goes by the
  /// definition, and uses nothing that `propagate` keeps.
  virtual bool entails(uint32_t reason, Span<Lit> clause) const = 0;

  /// True if the propagator's conflicts are about positive loops, on which the search decides differently.
  virtual bool checksLoops() const { return false; }

  bool isPaused() const { return isPaused_; }
  /// Pauses or resumes a propagator that runs at the fixpoint. It must be called at level 0, and the propagator catches
  /// up when it is resumed.
  void setPaused(bool isPaused) { isPaused_ = isPaused; }

 protected:
  /// Adds the new propagator to `all`.
  Propagator(Propagators& all, Timing timing);

  void watch(Lit lit);
  Reason because(uint32_t reason) const { return {static_cast<Reason::Kind>(Reason::FirstPropagator + slot_), reason}; }
  void spend(uint64_t visits) { visits_ += visits; }
  Trail& trail() const { return trail_; }

 private:
  friend class Propagators;

  Propagators& all_;
  Trail& trail_;
  uint64_t& visits_;
  const uint32_t slot_;
  uint32_t heard_ = 0;  ///< how much of the trail the propagator has heard of
  bool isPaused_ = false;
};

/// The propagators of one search. Literals that none of them watches cost one look-up.
class Propagators {
 public:
  explicit Propagators(Trail& trail) : trail_(trail) {}

  void resize(uint32_t atomCount) { watchers_.resize(2 * size_t{atomCount}); }
  const Propagator& ownerOf(Reason reason) const { return *members_[reason.kind - Reason::FirstPropagator]; }
  uint64_t visits() const { return visits_; }

  /// Passes the literal at this position of the trail to the propagators that run before the clauses.
  Reason propagateBeforeClauses(uint32_t position) {
    const Lit lit = trail_[position];
    for (uint32_t slots = watchers_[lit] & earlySlots_; slots != 0; slots &= slots - 1) {
      Propagator& member = *members_[__builtin_ctz(slots)];
      member.heard_ = position + 1;
      if (const Reason conflict = member.propagate(lit)) return conflict;
    }
    return {};
  }

  /// Runs the other propagators until one of them assigns a literal or finds a conflict.
  std::optional<Conflict> propagateAtFixpoint();

  void undo(Lit lit, uint32_t position) {
    for (uint32_t slots = watchers_[lit]; slots != 0; slots &= slots - 1) {
      Propagator& member = *members_[__builtin_ctz(slots)];
      if (position < member.heard_) member.undo(lit);
    }
  }

  /// Must be called after the trail has shrunk.
  void backtrack() {
    for (Propagator* member : members_) {
      member->heard_ = std::min(member->heard_, trail_.size());
      member->backtrack();
    }
  }

  std::optional<Lit> branch();

 private:
  friend class Propagator;
  using Slots = uint8_t;  ///< has a bit for each propagator

  Trail& trail_;
  std::vector<Propagator*> members_;
  Table<Lit, Slots> watchers_;
  uint32_t earlySlots_ = 0;
  uint32_t lateSlots_ = 0;
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
