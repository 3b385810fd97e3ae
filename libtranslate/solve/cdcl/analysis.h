// Conflict analysis follows reasons back from a conflict to learn a clause, or from a failed assumption to find a core.
#pragma once

#include "libtranslate/solve/cdcl/activity.h"
#include "libtranslate/solve/cdcl/clauses.h"
#include "libtranslate/solve/cdcl/propagator.h"

namespace lp2x::core {

class Analysis {
 public:
  struct LearntClause {
    /// The literal that the clause will force, and then one from the highest level of the others.
    std::vector<Lit> clause;
    uint32_t glue = 0;  ///< the number of levels that the other literals are on
  };

  Analysis(const Trail& trail, Clauses& clauses, const Propagators& propagators, Activity& activity)
      : trail_(trail), clauses_(clauses), propagators_(propagators), activity_(activity) {}

  /// Returns the minimized clause of the first unique implication point. `reason` would force `falsified`. The levels
  /// up to `assumed` count as one for the glue.
  const LearntClause& learnFrom(Reason reason, Lit falsified, uint32_t assumed);

  /// After `learnFrom`, this bumps the variables just behind the clause, which are likely to matter as well (Liang et
  /// al.).
  void bumpCauses();

  /// After `learnFrom`, this has the unfounded sets that it has resolved on, each with the literal that the set forces.
  Span<Conflict> resolvedLoops() const { return resolvedLoops_; }
  /// After `learnFrom`, this returns the glue of any clause whose literals all have values.
  uint32_t glueOf(Span<Lit> lits);

  /// Returns the decisions from which the value of this literal follows, and the causes of any conflict over it.
  std::vector<Lit> decisionsBehind(Lit lit, Reason conflict = {});

  uint64_t visits() const { return visits_; }

 private:
  enum Mark : uint8_t { Unseen, Seen, Needed };

  template <class Visitor>
  bool forEachCause(Reason reason, Visitor visit);
  void prepare();
  void mark(Lit lit, Mark mark);
  void resolve(Reason reason, Lit falsified);
  bool isImplied(Lit lit, uint32_t depth);

  const Trail& trail_;
  Clauses& clauses_;
  const Propagators& propagators_;
  Activity& activity_;
  LearntClause learnt_;
  std::vector<Conflict> resolvedLoops_;
  std::vector<Lit> explained_;  ///< a stack, since minimization asks for one reason while it reads another
  uint32_t assumed_ = 0;
  Table<Atom, Mark> marks_;
  std::vector<Atom> marked_;
  std::vector<uint64_t> levelStamps_;
  uint64_t stamp_ = 0;
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
