// Drops a clause that has all literals of another. The other one implies it and stays, or is dropped for a still
// smaller or earlier one, so the models and their number stay.
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {

void removeSubsumedClauses(Formula& formula) {
  const FlatLists<Lit>& clauses = formula.clauses;
  Table<Lit, uint32_t> occurrences(2 * size_t{formula.atomCount});
  for (const Lit lit : clauses.items()) ++occurrences[lit];
  const auto rarer = [&](Lit a, Lit b) { return occurrences[a] < occurrences[b]; };
  // A look at one more of its literals spares most looks at the clause.
  struct Candidate {
    uint32_t clause;
    Lit blocker;
  };
  const auto byRarestLit = FlatLists<Candidate>::grouped(occurrences.size(), [&](auto emit) {
    for (const uint32_t position : upTo(clauses.size())) {
      const Span<Lit> clause = clauses[position];
      if (clause.empty()) continue;
      const Lit rarest = *std::min_element(clause.begin(), clause.end(), rarer);
      emit(rarest, Candidate{position, clause[rarest == clause[0] ? clause.size() - 1 : 0]});
    }
  });

  Table<Lit, uint32_t> memberOf(occurrences.size(), kNone);
  const auto isSubsumed = [&](uint32_t position) {
    const Span<Lit> clause = clauses[position];
    for (const Lit lit : clause) memberOf[lit] = position;
    for (const Lit lit : clause) {
      for (const auto [candidate, blocker] : byRarestLit[lit].first(tuning().subsumptionTries)) {
        if (memberOf[blocker] != position || candidate == position) continue;
        const Span<Lit> other = clauses[candidate];
        // Of equal clauses, the first stays.
        if (std::pair(other.size(), candidate) >= std::pair(clause.size(), position)) continue;
        if (std::all_of(other.begin(), other.end(), [&](Lit each) { return memberOf[each] == position; })) return true;
      }
    }
    return false;
  };
  std::vector<bool> subsumed(clauses.size());
  for (const uint32_t position : upTo(clauses.size())) subsumed[position] = isSubsumed(position);
  formula.clauses.filter([&](uint32_t position) { return !subsumed[position]; });
}

}  // namespace lp2x::core
