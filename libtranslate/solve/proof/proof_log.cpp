#include "libtranslate/solve/proof/proof_log.h"

namespace lp2x::core {

void ProofLog::write(ProofLine line, Span<int64_t> numbers) {
  // VeriPB propagates anew after a deletion, so those come in batches.
  constexpr size_t kBatch = 1000;
  if (forgotten_.size() >= kBatch) {
    sink_(ProofLine::Deletion, forgotten_);
    forgotten_.clear();
  }
  sink_(line, numbers);
}

Lit ProofLog::addVariable(Axioms& axioms) {
  write(ProofLine::Variable);
  return axioms.addVariable();
}

Step ProofLog::addStep(ProofLine line) {
  write(line, numbers_);
  numbers_.clear();
  return ++steps_;
}

Step ProofLog::clause(Span<Lit> lits, Span<Step> hints) {
  numbers_.push_back(0);
  for (const Lit lit : lits) {
    if (lit != kFalse) numbers_.push_back(lit.code());
  }
  numbers_[0] = static_cast<int64_t>(numbers_.size()) - 1;
  numbers_.insert(numbers_.end(), hints.begin(), hints.end());
  return addStep(ProofLine::Clause);
}

void ProofLog::pushRow(Span<WeightedLit> terms, Weight bound) {
  numbers_.push_back(bound);
  for (const auto [lit, weight] : terms) numbers_.insert(numbers_.end(), {weight, lit.code()});
}

Step ProofLog::row(Span<WeightedLit> terms, Weight bound) {
  pushRow(terms, bound);
  return addStep(ProofLine::Row);
}

Step ProofLog::redundant(Lit witness, Span<WeightedLit> terms, Weight bound) {
  numbers_.push_back(witness.code());
  pushRow(terms, bound);
  return addStep(ProofLine::Redundant);
}

Step ProofLog::combine(Span<Multiple> multiples, Weight divisor) {
  LP2X_ASSERT(!multiples.empty());
  numbers_.push_back(divisor);
  for (const auto [step, factor] : multiples) numbers_.insert(numbers_.end(), {step, factor});
  return addStep(ProofLine::Combination);
}

ProofLog::Definition ProofLog::define(Lit variable, Span<WeightedLit> terms, Weight bound) {
  const Weight excess = totalWeight(terms) - bound + 1;
  LP2X_ASSERT(bound > 0 && excess > 0);
  std::vector<WeightedLit> row(terms.begin(), terms.end());
  row.push_back({~variable, bound});
  const Step onlyIf = redundant(~variable, row, bound);
  for (WeightedLit& term : row) term.lit = ~term.lit;
  row.back().weight = excess;
  return {onlyIf, redundant(variable, row, excess)};
}

/// By induction: with k earlier literals, k - 1 times the bound on those, plus that the next one falsifies all k, can
/// be divided by k.
Step ProofLog::atMostOne(Span<Lit> lits, Step known, size_t knownCount) {
  LP2X_ASSERT(lits.size() >= 2);
  std::vector<WeightedLit> terms;
  for (const Lit lit : lits.first(knownCount)) terms.push_back({~lit, 1});
  Step bound = known;
  for (const Lit lit : lits.after(knownCount)) {
    const auto earlier = static_cast<Weight>(terms.size());
    terms.push_back({~lit, earlier});
    const Step falsifies = row(terms, earlier);
    terms.back().weight = 1;
    const Step before =
        std::exchange(bound, earlier == 1 ? falsifies : combine({{bound, earlier - 1}, {falsifies, 1}}, earlier));
    if (earlier > 1) forget(falsifies);
    if (before != known) forget(before);
  }
  return bound;
}

namespace {

uint64_t keyOfClause(Span<Lit> lits) {
  uint64_t key = 0;
  for (const Lit lit : lits) key += lit == kFalse ? 0 : hashOfSet(Span<Lit>({lit}));
  return key;
}

}  // namespace

void ProofLog::learn(Span<Lit> lits, Span<Step> hints) {
  if (lits.contains(kTrue)) return;
  auto& [step, copies] = learnt_[keyOfClause(lits)];
  if (copies++ == 0) step = clause(lits, hints);
}

/// Short clauses stay, since a searcher may go on to rely on them in other forms.
void ProofLog::unlearn(Span<Lit> lits) {
  const auto entry = learnt_.find(keyOfClause(lits));
  if (entry == learnt_.end() || lits.size() <= 2 || --entry.value().second > 0) return;
  forget(entry->second.first);
  learnt_.erase(entry);
}

Step ProofLog::stepFor(Span<Lit> lits) {
  auto& [step, copies] = learnt_[keyOfClause(lits)];
  if (copies == 0) {
    step = clause(lits);
    copies = kNone / 2;
  }
  return step;
}

}  // namespace lp2x::core
