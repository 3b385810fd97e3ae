// The Prover follows a search as its Tracer, and writes a proof of what that finds. The proof refutes that there is an
// answer set, or else that there is one below the last answer. So all that the search concludes from an incumbent holds
// in it, although the last answer is not known yet.
#pragma once

#include <deque>

#include "libtranslate/solve/proof/cycle_finder.h"
#include "libtranslate/solve/proof/rank_proof.h"

namespace lp2x::core {

class Prover : public Tracer {
 public:
  explicit Prover(ProofSink sink) : log_(std::move(sink)) {}

  /// Returns the formula that the search is to start from, without anything observed. The program must stay as it is
  /// until the search is over.
  Formula start(const Program& program, bool simplifies);
  PlainFormula& formula() { return formula_.value(); }
  ProofLog& log() { return log_; }
  /// Takes the atoms for which the members of the propagated loops stand, from member 0 on.
  void setMembers(std::vector<Atom> atoms) { members_ = std::move(atoms); }
  /// Adds loop formulas for a set of atoms to the proof and to the solver's formula.
  void refute(std::vector<Atom> set, GrowingFormula solved);

  /// Derives a clause, over the solver's literals, from the loop formula of these members of the propagated loops.
  Step deriveLoopFormula(Span<Atom> set, Atom member, Span<Lit> clause);
  /// Gives the solver a linear constraint that the last of these steps implies, given the units before it.
  void addImplied(Lit condition, AtLeast constraint, std::vector<Step> steps, GrowingFormula solved);
  const RankProof& rankProof(uint32_t rank) const { return ranks_[rank]; }
  /// Ends the proof after the search has found that there is no answer set.
  void concludeWithoutAnswer();
  bool isConcluded() const { return isConcluded_; }

  void derived(Inference inference, Span<Lit> atoms, const Formula& formula, Extent before) override;
  void learnt(Span<Lit> clause) override;
  void forgotten(Span<Lit> clause) override;
  void fixed(Lit lit) override;
  void loadedSum(uint32_t sum, uint32_t linear, Lit guard, Span<Lit> falseTerms) override;
  void usesClause(Span<Lit> clause) override;
  void usesSum(uint32_t sum, Span<Lit> clause) override;
  void usesUnfoundedSet(Span<Atom> set, Atom member, Span<Lit> clause) override;
  void usesCycle(Span<Lit> clause) override;
  void startsRank(uint32_t rank, Lit isBetter) override;
  void reformulated(Span<GroupLadder> ladders) override;
  void paid(Span<Lit> core, Weight weight) override;
  void counts(Lit reachesCount, uint32_t core, uint32_t count) override;
  void settles(uint32_t rank, const Model& best) override;

 private:
  /// A sum of the native searcher. Its hints are made when it is first used.
  struct Sum {
    uint32_t linear;
    Lit guard;
    std::vector<Lit> falseTerms;
    std::optional<std::vector<Step>> hints{};
    uint64_t lastUse = 0;
  };

  Span<Lit> inProof(Span<Lit> lits);
  std::vector<Step> hintsFor(const Sum& sum);
  uint32_t addSet(std::vector<Atom> set);
  void addLoopFormula(uint32_t set, Atom atom);
  void addCycle(Span<uint32_t> cycle);
  const Axioms::Rank& enter(uint32_t rank);
  void conclude(const Model& best);

  ProofLog log_;
  const Program* program_ = nullptr;
  std::optional<PlainFormula> formula_;
  std::optional<CycleFinder> cycles_;
  std::vector<Atom> members_;
  IntegerMap<uint32_t> sets_;  ///< by their hashes
  IntegerMap<Step> reasons_;   ///< the clauses of cycles and unfounded sets, by their hashes
  std::vector<Sum> sums_;
  IntegerMap<std::vector<Step>> hintsOfLinears_;  ///< for those that bound the costs or come from a relaxation
  std::vector<Step> hints_;
  uint64_t derivations_ = 1;  ///< changes whenever the hints start anew
  std::vector<Lit> lits_;
  std::deque<RankProof> ranks_;
  std::vector<Lit> guardsOfRanks_;  ///< each rank's `isBetter`, or else that of the rank before
  Step lastCounter_ = 0;            ///< defines the latest counter of a core
  bool isInRank_ = false;
  bool isFollowing_ = true;  ///< the search has not gone on to anything that needs no proof, such as a list of answers
  bool isConcluded_ = false;
};

}  // namespace lp2x::core
