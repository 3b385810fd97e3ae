#include "libtranslate/solve/proof/rank_proof.h"

namespace lp2x::core {

RankProof::RankProof(const Objective& objective, Axioms::Rank rank, PlainFormula& formula, ProofLog& log)
    : formula_(formula), log_(log), isTied_(rank.isTied) {
  for (const uint32_t i : upTo(rows_.size())) {
    PlainFormula::Row row{Axioms::complementOf(objective.terms), 0, -Step{i == 0 ? rank.rowOfTied : rank.rowOfLower}};
    eraseIf(row.terms, [](WeightedLit term) { return term.weight == 0; });
    formula.rewrite(row);
    rows_[i] = row.step;
  }
  plainRows_ = rows_;
}

std::array<Step, 2> RankProof::addToRows(Span<Multiple> multiples) {
  const Step sum = log_.combine(multiples);
  const std::array<Step, 2> rows{log_.combine({{rows_[0], 1}, {sum, 1}}), log_.combine({{rows_[1], 1}, {sum, 1}})};
  log_.forget(sum);
  return rows;
}

/// A rung needs one of its members, so it costs no more than they do. With negated members it is a gain, which at most
/// one of them can bring, and only if the rung holds.
void RankProof::reformulate(Span<GroupLadder> ladders) {
  std::vector<Multiple> multiples;
  for (const GroupLadder& ladder : ladders) {
    const std::vector<Lit> members = formula_.inProof(ladder.members);
    Step exclusive = 0;
    size_t exclusiveCount = 1;
    for (const auto [lit, count, step] : ladder.rungs) {
      std::vector<Lit> lits(members.begin(), members.begin() + count);
      const Lit rung = formula_.inProof(lit);
      if (rung == lits[0]) continue;
      if (ladder.isNegated && count > 1)
        exclusive = log_.atMostOne(lits, exclusive, std::exchange(exclusiveCount, count));
      lits.push_back(~rung);
      multiples.push_back({!ladder.isNegated ? log_.clause(lits)
                           : rung == kTrue   ? exclusive
                                             : log_.atMostOne(lits, exclusive, count),
                           step});
    }
  }
  if (!multiples.empty()) rows_ = addToRows(multiples);
}

void RankProof::pay(Span<Lit> core, Weight weight) {
  const std::vector<Lit> lits = formula_.inProof(core);
  Core& added = cores_.emplace_back(Core{{}, weight, log_.clause(lits, {log_.stepFor(lits)})});
  for (const Lit lit : lits) added.terms.push_back({lit, 1});
  isUpToDate_ = false;
}

Step RankProof::count(Lit reachesCount, uint32_t core, uint32_t count) {
  const Lit counter = log_.addVariable(formula_.axioms());
  formula_.name(reachesCount, counter);
  Core& counted = cores_[core];
  const auto [onlyIf, whenever] = log_.define(counter, counted.terms, count);
  const Step before = std::exchange(counted.step, log_.combine({{counted.step, count - 1}, {onlyIf, 1}}, count));
  log_.forget(before);
  log_.forget(onlyIf);
  isUpToDate_ = false;
  return whenever;
}

void RankProof::catchUp() {
  if (std::exchange(isUpToDate_, true)) return;
  if (rowsWithCores_) {
    for (const Step step : *rowsWithCores_) log_.forget(step);
  }
  std::vector<Multiple> multiples;
  for (const Core& core : cores_) multiples.push_back({core.step, core.weight});
  rowsWithCores_ = addToRows(multiples);
}

}  // namespace lp2x::core
