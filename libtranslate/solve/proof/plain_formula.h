// PlainFormula gives the solver the axioms of a proof, simplified only in ways that the checker can follow.
//
// The invariant is that whatever the formula propagates, the proof's constraints propagate too, so that each clause
// that the solver learns follows from them by reverse unit propagation. Fixing units, dropping subsumed clauses and
// merging exclusive pairs keep that without any step. Substituting equivalent literals needs a step for each constraint
// in which two literals meet, and the pigeonhole principle needs its cutting planes.
#pragma once

#include "libtranslate/formula/equivalences.h"
#include "libtranslate/formula/growing_formula.h"
#include "libtranslate/solve/proof/proof_log.h"

namespace lp2x::core {

class PlainFormula final : public Axioms::Listener {
 public:
  /// A constraint of the proof, in which the terms reach the bound. In an axiom, the last term is the negated
  /// condition.
  struct Row {
    std::vector<WeightedLit> terms;
    Weight bound;
    Step step;
  };

  PlainFormula(const Program& program, ProofLog& log) : log_(log), axioms_(program, *this) {}

  Axioms& axioms() { return axioms_; }
  /// Returns the formula, without anything observed. It can be taken only once.
  Formula take(bool simplifies);

  /// Returns the solver's literal for one of the completion.
  Lit inSolver(Lit lit) const { return imageOf(images_, lit); }
  /// Returns the proof's literal for one of the solver. A variable that has been given no name guards a limit on the
  /// costs which the axioms imply, so it stands for true.
  Lit inProof(Lit lit) const {
    return index(lit.atom()) < names_.size() ? imageOf(names_, lit) : kTrue.flippedIf(lit.negative());
  }
  std::vector<Lit> inProof(Span<Lit> lits) const;
  void name(Lit variable, Lit lit);

  /// Returns the rows of the completion.
  std::vector<Row>& rows() { return rows_; }
  /// Derives the row over those literals that have stayed of each class of equivalent ones. False literals are dropped.
  void rewrite(Row& row);
  /// Returns the literal of the proof that has stayed for this one, or its constant value.
  Lit representativeOf(Lit lit) const {
    return index(lit.atom()) < representatives_.size() ? imageOf(representatives_, lit) : lit;
  }

  /// Returns the step that says what the solver's linear constraint does, or 0 for a group that pairs have made.
  Step stepOfLinear(uint32_t linear);
  void setStepOfLinear(uint32_t linear, Step step) { laterLinears_[linear] = step; }
  /// Derives the clause of a propagator's reason, over the solver's literals, from the latest loop formula or cycle.
  Step deriveFromLemma(Span<Lit> clause);

  /// Makes the solver's formula gain the axioms that `add` asks for. It gains no others after the completion.
  void passOn(GrowingFormula formula, const std::function<void()>& add);

 private:
  void clause(Span<Lit> lits) override;
  void row(uint32_t number, Lit condition, Span<WeightedLit> terms, Weight bound) override;
  Lit imageFor(Lit lit);
  Step implicationFrom(Lit lit);
  void restateRows();
  bool simplify();
  bool apply(Equivalences& found);
  void findEquivalentLits(Equivalences& found);
  void justifyMergedLits(const Table<Atom, Lit>& images);
  Step withLimits(Step sum, Span<Step> limits);
  void fillEach(const FlatLists<Lit>& holes, Span<Step> limits, uint32_t first, uint32_t end, Step sum);
  void count(const FlatLists<Lit>& pigeons, const FlatLists<Lit>& holes, bool isTight);

  ProofLog& log_;
  Formula formula_;
  std::vector<Row> rows_;
  bool isTaken_ = false;
  std::optional<GrowingFormula> growing_;
  Table<Atom, Lit> representatives_;
  std::vector<uint32_t> rowsOfLinears_;
  IntegerMap<Step> laterLinears_;
  Row lemma_{};
  Table<Atom, Lit> images_;
  IntegerMap<Lit> laterImages_;
  Table<Atom, Lit> names_;
  Axioms axioms_;  ///< comes last, since it states the completion at once
};

}  // namespace lp2x::core
