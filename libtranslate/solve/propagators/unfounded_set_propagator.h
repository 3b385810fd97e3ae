// This propagator falsifies unfounded sets in partial assignments, by source pointers (Simons; Gebser, Kaufmann and
// Schaub, "Conflict-driven answer set solving"). The source of an atom is a rule that can still derive it from atoms
// that got their sources earlier. Sources stay valid on backtracking, so only the atoms that lose theirs cost anything.
#pragma once

#include "libtranslate/program/loops.h"
#include "libtranslate/solve/cdcl/propagator.h"

namespace lp2x::core {

class UnfoundedSetPropagator : public Propagator {
 public:
  /// A tracer needs the atoms of each set, so with `keepsSets` those are stored along with its causes.
  explicit UnfoundedSetPropagator(Propagators& all, bool keepsSets = false);

  /// Adds loops at level 0. They must have literals for their bodies, and outlive the propagator. Their variables must
  /// be newer than those of the loops before.
  void add(const Loops& loops);

  uint64_t foundSets() const { return foundSets_; }

  // A reason is the number of an unfounded set.
  Reason propagate(Lit lit) override;
  std::optional<Conflict> propagateTogether() override;
  void backtrack() override;
  void explain(uint32_t set, std::vector<Lit>& causes) const override;
  void justify(uint32_t set, Span<Lit> clause, Tracer& tracer) const override;
  bool entails(uint32_t set, Span<Lit> clause) const override;
  bool checksLoops() const override { return true; }

 private:
  struct Member {
    Lit lit;
    uint32_t source = kNone;
    bool isListed = true;  ///< the member is listed as pending or as false, as every member without a source is
    bool isInSet = false;
  };

  struct Support {
    Lit body;
    Atom head;
    uint32_t unsourced;  ///< how many of the rule's recursive atoms lack a source
    bool isWeighted;
  };

  struct Explanation {
    uint32_t end;  ///< where the set's causes end in `causes_`
    uint32_t level;
    uint32_t endOfSet;  ///< in `keptSets_`
  };

  /// The loops of one call of `add`. Their members and rules follow those of the parts before.
  struct Part {
    const Loops* loops;
    uint32_t firstRule;
    uint32_t earlierMembers;

    Atom memberFor(Atom own) const { return Atom{index(own) + earlierMembers}; }
  };

  const Part& partOf(uint32_t rule) const;
  bool hasSource(Atom member) const { return members_[member].source != kNone; }
  bool canBeSource(uint32_t rule);
  bool reachesBound(uint32_t rule);
  void setSource(Atom member, uint32_t rule);
  void removeSource(Atom member);
  bool findUnfoundedSet(Atom first);
  void shrinkSetAround(Atom first);
  bool needsTheSet(uint32_t rule) const;
  Reason externalBodies();
  std::optional<Conflict> falsifySet();

  std::vector<Part> parts_;
  FlatLists<Atom> recursive_;  ///< by rule
  Table<Atom, Member> members_;
  std::vector<Support> supports_;
  FlatLists<uint32_t> rulesOf_;     ///< by member, those without recursion first
  FlatLists<uint32_t> dependents_;  ///< by member, the rules in which it is recursive
  FlatLists<uint32_t> weakened_;    ///< by literal, the rules that may be no source once it holds
  std::vector<Atom> pending_;
  std::vector<std::vector<Atom>> falseAt_;  ///< by level, the members that need no source until that is taken back
  std::vector<Atom> set_;
  std::vector<Atom> changed_;
  uint64_t foundSets_ = 0;
  std::vector<Lit> causes_;
  std::vector<Explanation> explanations_{{0, 0, 0}};
  const bool keepsSets_;
  std::vector<Atom> keptSets_;
};

}  // namespace lp2x::core
