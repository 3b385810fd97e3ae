// Probing only finds what holds in every model, so it keeps the models and their number.
#include "libtranslate/reduce/prober.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {

Prober::Prober(const Formula& formula) : isTrue_(2 * size_t{formula.atomCount}), effort_(tuning().probingEffort) {
  isTrue_[kTrue] = 1;
  if (formula.cellCount() > tuning().probedCells) {
    effort_ = 0;
    return;
  }
  for (const Span<Lit> clause : formula.clauses) {
    for (const Lit lit : clause) rows_.push({lit, 1});
    rows_.close();
    spare_.push_back(static_cast<Weight>(clause.size()) - 1);
  }
  for (const Linear& linear : formula.linears) {
    AtLeast row = formula.asAtLeast(linear);
    row.terms.push_back({~linear.condition, row.needed});
    addRow(std::move(row));
  }
  occurrences_ = FlatLists<Occurrence>::grouped(isTrue_.size(), [&](auto emit) {
    for (const uint32_t row : upTo(rows_.size())) {
      for (const WeightedLit term : rows_[row]) emit(term.lit, Occurrence{row, term.weight});
    }
  });
}

void Prober::addRow(AtLeast row) {
  row.needed -= normalizeSum(row.terms);
  std::stable_sort(row.terms.begin(), row.terms.end(),
                   [](WeightedLit a, WeightedLit b) { return a.weight > b.weight; });
  rows_.add(row.terms);
  spare_.push_back(totalWeight(row.terms) - row.needed);
}

void Prober::set(Lit lit) {
  isTrue_[lit] = 1;
  trail_.push_back(lit);
}

bool Prober::assume(Lit lit) {
  for (const Lit old : Span(trail_).first(propagated_)) {
    for (const auto [row, weight] : occurrences_[~old]) spare_[row] += weight;
  }
  for (const Lit old : trail_) isTrue_[old] = 0;
  trail_.clear();
  propagated_ = 0;
  if (lit.constant()) return lit == kTrue;
  set(lit);
  bool isConsistent = true;
  while (isConsistent && propagated_ < trail_.size() && effort_ > 0) {
    for (const auto [row, weight] : occurrences_[~trail_[propagated_++]]) {
      --effort_;
      const Weight spare = spare_[row] -= weight;
      isConsistent = isConsistent && spare >= 0;
      for (const WeightedLit term : isConsistent ? rows_[row] : Span<WeightedLit>()) {
        if (term.weight <= spare) break;
        --effort_;
        if (!holds(term.lit) && !holds(~term.lit)) set(term.lit);
      }
    }
  }
  return isConsistent;
}

bool Prober::excludeEachOther(Span<Lit> lits) {
  for (const uint32_t i : upTo(lits.size())) {
    const Span<Lit> later = lits.after(i + 1);
    effort_ -= static_cast<int64_t>(later.size());
    if (later.empty() || !assume(lits[i])) continue;
    if (!std::all_of(later.begin(), later.end(), [&](Lit lit) { return holds(~lit); })) return false;
  }
  return true;
}

void findByProbing(const Formula& formula, Equivalences& found) {
  Prober prober(formula);
  std::vector<Lit> whenTrue;
  for (const Atom variable : formula.variables()) {
    if (prober.isExhausted()) return;
    if (found.find(pos(variable)) != pos(variable)) continue;
    if (!prober.assume(pos(variable))) {
      found.assign(neg(variable));
      continue;
    }
    whenTrue.assign(prober.consequences().begin() + 1, prober.consequences().end());
    if (!prober.assume(neg(variable))) {
      found.assign(pos(variable));
      continue;
    }
    for (const Lit lit : whenTrue) {
      if (prober.holds(lit)) found.assign(lit);
      if (prober.holds(~lit)) found.merge(lit, pos(variable));
    }
  }
}

}  // namespace lp2x::core
