// ProvedRows are the rows of a linear relaxation, each of which the proof has or can derive. The floating point only
// suggests factors for them. Rounded to integers, those make a sum that is exact, and one step of cutting planes.
#pragma once

#include "libtranslate/solve/cdcl/trail.h"
#include "libtranslate/solve/proof/plain_formula.h"

namespace lp2x::core {

class ProvedRows {
 public:
  /// `solved` is the formula that the search has started from.
  ProvedRows(const Formula& solved, PlainFormula& formula, ProofLog& log);

  uint32_t atomCount() const { return atomCount_; }
  uint32_t size() const { return checkedCount(rows_.size()); }
  /// The rows are over the solver's literals, and all their weights are positive.
  const AtLeast& operator[](uint32_t row) const { return rows_[row].constraint; }

  /// Adds a row that this step implies, given that the literals of `units` hold.
  uint32_t add(AtLeast constraint, Step step, std::vector<Step> units = {});
  /// Adds a clause that follows by propagation.
  uint32_t addClause(Span<Lit> clause);
  void setNeeded(uint32_t row, Weight needed) { rows_[row].constraint.needed = needed; }

  /// A sum of rows, with the integer factor of each.
  struct Combination {
    AtLeast sum{{}, 0};
    std::vector<std::pair<uint32_t, Weight>> factors{};
  };
  Combination combine(Span<std::pair<uint32_t, double>> factors) const;
  /// Adds the sum to the proof. Returns the units that it needs, and then its own step.
  std::vector<Step> derive(const Combination& combination);

  /// If the sum of the rows, times these factors, is violated under the trail, this derives a clause of false literals
  /// from it, and returns that. The literals of `guards` are false and switch some of the rows off.
  std::optional<std::vector<Lit>> refute(Span<std::pair<uint32_t, double>> factors, const Trail& trail,
                                         Span<Lit> guards = {});

 private:
  enum class Source { Clause, Group, Axiom, Given };

  struct Entry {
    AtLeast constraint;
    Source source;
    Step step = 0;  ///< is made when it is first needed; until then, an axiom has its position here
    std::vector<Step> units{};
  };

  Step stepOf(Entry& row);

  PlainFormula& formula_;
  ProofLog& log_;
  const uint32_t atomCount_;
  std::vector<Entry> rows_;
};

}  // namespace lp2x::core
