// ProofLog writes the steps of a proof, over the variables of the axioms, and numbers the constraints that they add.
#pragma once

#include "libtranslate/axioms/axioms.h"
#include "libtranslate/axioms/proof_line.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// A constraint of the proof. It is a step if it is positive, and otherwise the negated number of a row of the axioms.
using Step = int64_t;

struct Multiple {
  Step step;
  Weight factor;
};

class ProofLog {
 public:
  explicit ProofLog(ProofSink sink) : sink_(std::move(sink)) {}

  /// Writes a line that adds no constraint.
  void write(ProofLine line, Span<int64_t> numbers = {});
  /// Drops all further lines.
  void close() {
    sink_ = [](ProofLine /*line*/, Span<int64_t> /*numbers*/) {};
  }
  Lit addVariable(Axioms& axioms);

  // The next two constraints must follow by reverse unit propagation: over the hints, or else over all constraints.
  Step clause(Span<Lit> lits, Span<Step> hints = {});
  Step row(Span<WeightedLit> terms, Weight bound);
  /// Adds a constraint that making `witness` true would satisfy, without breaking any other.
  Step redundant(Lit witness, Span<WeightedLit> terms, Weight bound);
  /// Adds the constraints up, and divides the sum, rounding up.
  Step combine(Span<Multiple> multiples, Weight divisor = 1);
  void forget(Step step) { forgotten_.push_back(step); }

  struct Definition {
    Step onlyIf;
    Step whenever;
  };
  /// Makes a new variable hold exactly if the terms, whose weights are positive, reach a bound that they can reach.
  Definition define(Lit variable, Span<WeightedLit> terms, Weight bound);

  /// Shows that at most one of at least two literals holds, each of which falsifies the others by propagation. `known`
  /// has shown that of the first `knownCount`.
  Step atMostOne(Span<Lit> lits, Step known = 0, size_t knownCount = 1);

  // A searcher knows its clauses only by their literals.
  void learn(Span<Lit> lits, Span<Step> hints = {});
  void unlearn(Span<Lit> lits);
  /// Returns the step that has learnt the clause. If there is none, the clause is derived now, and stays.
  Step stepFor(Span<Lit> lits);

 private:
  Step addStep(ProofLine line);
  void pushRow(Span<WeightedLit> terms, Weight bound);

  ProofSink sink_;
  std::vector<int64_t> numbers_;
  std::vector<Step> forgotten_;
  Step steps_ = 0;
  /// The clauses by the hash of their literals, and how many copies of each the searchers have.
  IntegerMap<std::pair<Step, uint32_t>> learnt_;
};

/// Returns a hash that does not depend on the order. A collision can only make a proof fail.
template <class Id>
uint64_t hashOfSet(Span<Id> items) {
  uint64_t hash = 0;
  for (const Id item : items) hash += MixingHash{}(MixingHash{}(uint64_t{index(item)} + 1));
  return hash;
}

}  // namespace lp2x::core
