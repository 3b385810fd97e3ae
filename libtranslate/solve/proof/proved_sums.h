// CaDiCaL takes only clauses. ProvedSums says rows and groups in clauses, and derives each of those in the proof.
#pragma once

#include "libtranslate/solve/proof/plain_formula.h"

namespace lp2x::core {

class ProvedSums {
 public:
  /// `addClause` gets the clauses, over the variables of the proof.
  ProvedSums(PlainFormula& formula, ProofLog& log, std::function<void(Span<Lit>)> addClause)
      : formula_(formula), log_(log), addClause_(std::move(addClause)) {}

  /// Encodes that at most one of the literals holds, each of which falsifies the others by propagation.
  void encodeGroup(Span<Lit> lits);
  /// Encodes a row, unless it is a clause or a group, or its encoding would exceed what is left of a budget.
  void encodeRow(PlainFormula::Row& row);

 private:
  void derive(Span<Lit> clause);
  void encodeByDiagram(Step row, Span<WeightedLit> terms, const std::vector<std::vector<Weight>>& bounds);

  PlainFormula& formula_;
  ProofLog& log_;
  const std::function<void(Span<Lit>)> addClause_;
  size_t spentTerms_ = 0;
};

}  // namespace lp2x::core
