// RankProof justifies the lower bound of one objective, after Berg, Bogaerts, Nordström, Oertel and Vandesande,
// "Certified core-guided MaxSAT solving". The axioms have two rows for it: that it costs no more than the optimum, and
// under `isLower` less. Those imply every limit that the search sets on its way there, so a limit needs no step.
// Adding the cores to the rows leaves the reformulated objective, with only the gap to spend.
#pragma once

#include "libtranslate/solve/proof/plain_formula.h"

namespace lp2x::core {

class RankProof {
 public:
  RankProof(const Objective& objective, Axioms::Rank rank, PlainFormula& formula, ProofLog& log);

  // The next three functions take the events of a Tracer, with the solver's literals.
  void reformulate(Span<GroupLadder> ladders);
  void pay(Span<Lit> core, Weight weight);
  /// Returns the step by which the new variable holds if that many literals do.
  Step count(Lit reachesCount, uint32_t core, uint32_t count);

  /// Derives the rows with all cores so far, from which propagation can harden literals and refute `isLower`.
  void catchUp();

  /// Returns the row that keeps the objective's own terms within the optimum under `isTied`, or below it under
  /// `isLower`.
  Step plainRow(bool isLower) const { return plainRows_[isLower ? 1 : 0]; }
  Step tied() const { return log_.stepFor({isTied_}); }

  // Each of the next three returns the steps that make the rows propagate: on the objective's terms, on its ladders,
  // and on what the cores have left of those.
  std::vector<Step> hintsOnTerms() const { return {tied(), plainRow(false)}; }
  std::vector<Step> hintsOnLadders(bool isLower) const { return {tied(), rows_[isLower ? 1 : 0]}; }
  std::vector<Step> hintsOnCores() const { return {tied(), rowsWithCores_.value_or(rows_)[0]}; }

 private:
  struct Core {
    std::vector<WeightedLit> terms;
    Weight weight;
    Step step;  ///< the true terms are at least one more than the true counters
  };

  std::array<Step, 2> addToRows(Span<Multiple> multiples);

  PlainFormula& formula_;
  ProofLog& log_;
  const Lit isTied_;
  std::array<Step, 2> plainRows_{};
  std::array<Step, 2> rows_{};
  std::vector<Core> cores_;
  std::optional<std::array<Step, 2>> rowsWithCores_;
  bool isUpToDate_ = true;
};

}  // namespace lp2x::core
