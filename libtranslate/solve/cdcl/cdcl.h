// Cdcl is lp2x's own conflict-driven search over clauses and propagators. It does what CaDiCaL has no interface for: it
// takes other constraints as they are, and it keeps the assumptions that one call shares with the next, so that a call
// can cost next to nothing. It does no preprocessing.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "libtranslate/base/verdict.h"
#include "libtranslate/formula/growing_formula.h"
#include "libtranslate/solve/cdcl/analysis.h"
#include "libtranslate/solve/cdcl/antecedents.h"
#include "libtranslate/solve/cdcl/clause_peer.h"
#include "libtranslate/solve/cdcl/phases.h"
#include "libtranslate/solve/cdcl/proof_checker.h"
#include "libtranslate/solve/cdcl/schedule.h"
#include "libtranslate/solve/cdcl/search_hook.h"

namespace lp2x::core {

/// How much a search may do. Unlike time, both measures are the same in every run.
struct Budget {
  static constexpr uint64_t kEndless = uint64_t{1} << 62U;

  uint64_t visits = kEndless;  ///< visits of clauses and the like, of which a second has some tens of millions
  uint64_t conflicts = kEndless;

  /// True if the budget limits the conflicts. Such a search is a probe, and ends as soon as its budget is spent. Any
  /// other goes on to the next conflict.
  bool limitsConflicts() const { return conflicts < kEndless / 2; }
  Budget less(Budget used) const { return {visits - used.visits, conflicts - used.conflicts}; }
};

class Cdcl {
 public:
  /// Seed 0 breaks ties by the numbers of the variables, and the others at random. An even seed starts in the stable
  /// mode.
  explicit Cdcl(uint32_t seed, Tracer* tracer = nullptr);
  Cdcl(const Cdcl&) = delete;
  Cdcl& operator=(const Cdcl&) = delete;
  ~Cdcl() = default;

  void resize(uint32_t atomCount);
  /// Takes the clauses of a translation. That must come before any propagation.
  void attach(const std::shared_ptr<const PackedClauses>& packed);
  /// Makes the search give its best clauses to the peer, if there is one, and take the peer's at each restart.
  void setPeer(ClausePeer* peer);
  /// Adds a clause in which no variable occurs twice.
  void addClause(Span<Lit> lits, uint32_t glue = Clauses::kGiven);

  /// Returns the set that a new Propagator joins. A propagator takes further constraints only at level 0.
  Propagators& propagators() { return propagators_; }
  void backtrackToRoot() { backtrack(0); }
  /// Goes to level 0 and propagates there. Returns false if there is no model.
  bool settle();

  /// Prepares for many short questions whose assumptions differ widely, so that most clauses are never of use again.
  /// Each assumption then counts as a level in the glue, and each question brings the next reduction near.
  void expectShortQuestions() { hasShortQuestions_ = true; }

  Activity& activity() { return activity_; }
  Phases& phases() { return phases_; }
  /// Starts from the original phases anew, every other time with the invertible ones inverted.
  void invertPhases();
  /// Goes back to the phases that the last inversion set.
  void restorePhases() { phases_.reset(2 * inversions_); }
  /// Moves the variable ahead in the order of decisions, as if it had been in this many conflicts.
  void promote(Atom atom, double conflicts) { activity_.bump(atom, conflicts); }

  /// Searches for a model. Returns Unknown once the budget is spent, or when told to stop.
  Verdict solve(Span<Lit> assumptions, Budget budget, const std::function<bool()>& shouldStop);
  /// Only propagates the assumptions, and returns false if that refutes them.
  bool admits(Span<Lit> assumptions);
  /// After `admits`, this tells whether the assumptions leave the literal without a value.
  bool isOpen(Lit lit) const { return trail_.isOpen(lit); }
  /// Returns the cores that one pass of propagation over the assumptions finds. They may overlap.
  FlatLists<Lit> obviousCores(Span<Lit> assumptions);

  /// Copies the model after `solve` has returned Satisfiable.
  void readModel(Model& model) const;
  /// After Unsatisfiable, this returns some assumptions that cannot all hold.
  const std::vector<Lit>& core() const { return core_; }

  /// Extends assumptions that the model satisfies by its values of some `candidates`, from which those of the others
  /// follow. `isCandidate` says the same as a table, and `isOwn` that the model is that of the last call.
  void extend(std::vector<Lit>& assumptions, const Model& model, bool isOwn, Span<Atom> candidates,
              const Table<Atom, bool>& isCandidate);

  // The next functions are for a SearchHook, and are defined in hooked_search.cpp.

  /// The sizes by which a hook's changes show.
  using Progress = std::pair<uint32_t, uint32_t>;

  /// Makes `solve` consult the hook, or none. No other search does.
  void setHook(SearchHook* hook);
  const Trail& trail() const { return trail_; }
  uint32_t assumptionCount() const { return checkedCount(assumptions_.size()); }
  /// Adds a clause in which no variable occurs twice. After false the hook must return, so that the search can jump
  /// back. Only a locked clause is sure to be kept.
  bool addDuringSearch(std::vector<Lit> lits, bool isLocked);
  /// Propagates what the hook has added. After false it must return.
  bool propagateDuringSearch();
  bool hasConflict() const { return isInconsistent_ || mustBackjump_; }
  Progress progress() const { return {trail_.size(), trail_.atomCount()}; }
  bool hasChangedSince(Progress before) const { return mustBackjump_ || !deferred_.empty() || before != progress(); }

  uint64_t visits() const { return visits_ + clauses_.visits() + propagators_.visits() + analysis_.visits(); }
  uint64_t decisions() const { return decisions_; }
  uint64_t conflicts() const { return schedule_.conflicts(); }
  /// Returns the sum, over all conflicts, of the decisions of weight that stood at each. Assumptions do not count.
  double conflictDepths() const { return conflictDepths_; }
  uint64_t restarts() const { return schedule_.restarts(); }

 private:
  std::optional<Conflict> propagate();
  std::optional<Conflict> propagateToFixpoint();
  void backtrack(uint32_t level, bool savesPhases = true);
  bool decide();
  void learnFrom(Conflict conflict);
  double effectiveDepth() const;
  void learnLoopNogood(Conflict resolved);
  void noteLearnt(Span<Lit> clause);
  uint32_t reusableLevel();
  void followSchedule();
  void importClauses(const FlatLists<Lit>& clauses);

  // These functions are defined in assumptions.cpp.
  void keepSharedAssumptions(Span<Lit> assumptions);
  bool assumeNext();
  std::vector<Lit> coreWith(Lit failed);

  // These functions are defined in hooked_search.cpp.
  bool consultHook(void (SearchHook::*event)(), bool& hadConflict);
  bool attachInPlace(std::vector<Lit>& lits, bool isLocked);
  void attachDeferred(std::vector<Lit> lits, bool isLocked);

  // These functions are defined in vivification.cpp.
  void vivify();
  std::vector<Lit> neededPartOf(uint32_t place, Span<Lit> clause);

  Trail trail_;
  Clauses clauses_;
  Propagators propagators_{trail_};
  Activity activity_;
  Phases phases_;
  Analysis analysis_{trail_, clauses_, propagators_, activity_};
  Schedule schedule_;
  const uint32_t seed_;
  Tracer* const tracer_;
  std::optional<Antecedents> antecedents_;  ///< is set if there is a tracer
  ClausePeer* peer_ = nullptr;
  FlatLists<Lit> firstImports_;
  std::unique_ptr<ProofChecker> proof_;  ///< is set only in tests and experiments

  bool isInconsistent_ = false;
  bool hasShortQuestions_ = false;
  bool metLoops_ = false;         ///< an unfounded set has caused a conflict
  uint32_t propagated_ = 0;       ///< how much of the trail the clauses have seen
  std::vector<Lit> assumptions_;  ///< each assumption has a level, from 1, even if it held before
  std::vector<Lit> core_;
  std::vector<Lit> scratch_;
  uint64_t visits_ = 0;
  uint64_t decisions_ = 0;
  double depth_ = 0;  ///< that of a recent conflict
  double conflictDepths_ = 0;
  uint64_t inversions_ = 0;
  uint64_t visitsAtVivification_ = 0;

  SearchHook* hook_ = nullptr;
  uint32_t hookedLevel_ = 0;  ///< the hook has not heard of the levels above this one
  bool mustBackjump_ = false;
  std::vector<std::pair<std::vector<Lit>, bool>> deferred_;  ///< the clauses that wait for the hook to return
  std::optional<Conflict> deferredConflict_;
};

/// A search in which a SearchHook can run.
struct HookSite {
  Cdcl& cdcl;
  std::function<Lit()> addVariable;
  /// If this is set, the search only tests the models of another solver, which gets the hook's clauses through it.
  std::function<void(Span<Lit>)> onClause{};
};

/// The part of Cdcl that the rest of the solver may use. It can steer and probe the search, but not add a constraint.
class SteerableCdcl : private Cdcl {
 public:
  using Cdcl::activity;
  using Cdcl::admits;
  using Cdcl::backtrackToRoot;
  using Cdcl::Cdcl;
  using Cdcl::conflictDepths;
  using Cdcl::conflicts;
  using Cdcl::expectShortQuestions;
  using Cdcl::extend;
  using Cdcl::invertPhases;
  using Cdcl::isOpen;
  using Cdcl::obviousCores;
  using Cdcl::phases;
  using Cdcl::promote;
  using Cdcl::restorePhases;
  using Cdcl::trail;

 private:
  friend class NativeSearcher;
};

}  // namespace lp2x::core
