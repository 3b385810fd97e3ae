// Replaces the binary clauses that make some literals exclude each other in pairs by one at-most-one constraint. That
// says the same as all of these clauses together, so the models and their number stay.
#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// A position among the implications. "a implies not b" stands for the pair of a and its rival b.
using Implication = uint32_t;

/// Greedily covers the graph of mutually exclusive literals with cliques.
class CliqueCover {
 public:
  CliqueCover(const Formula& formula, Cliques kind)
      : kind_(kind),
        implied_(implications(formula)),
        covered_(implied_.items().size()),
        mark_(implied_.size()),
        newPairs_(implied_.size()),
        higherRivals_(implied_.size()),
        budget_(tuning().cliqueEffort * static_cast<int64_t>(implied_.items().size()) +
                (kind == Cliques::Maximal ? tuning().maximalCliqueEffort : 0)) {
    for (const Lit lit : upTo<Lit>(implied_.size())) {
      for (const Lit implied : implied_[lit])
        higherRivals_[lit] |= rank(lit) < rank(~implied) ? signatureOf(~implied) : 0;
    }
  }

  FlatLists<Lit> findCliques() {
    FlatLists<Lit> cliques;
    for (const Lit first : upTo<Lit>(implied_.size())) {
      if (implied_[first].size() < 2) continue;
      for (const Implication pair : implied_.positionsOf(first)) {
        if (budget_ < 0) return cliques;
        // Each pair is tried once, from its literal with fewer neighbours.
        if (covered_[pair] != 0 || rank(rivalIn(pair)) < rank(first) || !mayShareRival(first, rivalIn(pair))) continue;
        grow(first, rivalIn(pair));
        if (clique_.size() < 3) continue;
        coverClique();
        cliques.add(clique_);
      }
    }
    return cliques;
  }

  /// For each binary clause in order, whether a clique covers it. `implications` lists them in that order too.
  std::vector<bool> coveredClauses(const FlatLists<Lit>& clauses) const {
    Table<Lit, uint32_t> seen(implied_.size());
    std::vector<bool> result(clauses.size());
    for (const uint32_t position : upTo(clauses.size())) {
      const Span<Lit> clause = clauses[position];
      if (clause.size() != 2) continue;
      const Implication pair = implied_.positionsOf(~clause[0]).front() + seen[~clause[0]]++;
      LP2X_ASSERT(rivalIn(pair) == ~clause[1]);
      result[position] = covered_[pair] != 0;
      ++seen[~clause[1]];
    }
    return result;
  }

 private:
  Lit rivalIn(Implication pair) const { return ~implied_.items()[pair]; }
  uint64_t rank(Lit lit) const { return pairKey(static_cast<uint32_t>(implied_[lit].size()), lit.code()); }
  static uint64_t signatureOf(Lit lit) { return uint64_t{1} << MixingHash{}(lit.code()) % 64; }

  /// Most pairs are in no triangle, which this tells without a look at the many rivals of the second.
  bool mayShareRival(Lit first, Lit second) {
    for (const Lit implied : implied_[first]) {
      --budget_;
      const auto [lower, higher] =
          rank(second) < rank(~implied) ? std::pair(second, ~implied) : std::pair(~implied, second);
      if (lower != higher && (higherRivals_[lower] & signatureOf(higher)) != 0) return true;
    }
    return false;
  }

  /// Calls `visit(rival, isNew)`. Disjoint cliques only take the pairs that are new.
  template <class Visitor>
  void forEachRival(Lit lit, Visitor visit) {
    budget_ -= static_cast<int64_t>(implied_[lit].size());
    for (const Implication pair : implied_.positionsOf(lit)) {
      const bool isNew = covered_[pair] == 0;
      if (isNew || kind_ == Cliques::Maximal) visit(rivalIn(pair), isNew);
    }
  }

  /// Each step takes the last of the candidates that cover the most new pairs.
  void grow(Lit first, Lit second) {
    clique_.assign(1, first);
    candidates_.clear();
    forEachRival(first, [&](Lit rival, bool isNew) {
      candidates_.push_back(rival);
      newPairs_[rival] = isNew ? 1 : 0;
    });
    const auto coversFewer = [&](Lit a, Lit b) { return newPairs_[a] < newPairs_[b]; };
    for (Lit next = second;; next = *std::max_element(candidates_.rbegin(), candidates_.rend(), coversFewer)) {
      clique_.push_back(next);
      ++stamp_;
      forEachRival(next, [&](Lit rival, bool isNew) {
        mark_[rival] = stamp_;
        newPairs_[rival] += isNew ? 1 : 0;
      });
      eraseIf(candidates_, [&](Lit lit) { return mark_[lit] != stamp_; });
      if (candidates_.empty()) return;
    }
  }

  void coverClique() {
    ++stamp_;
    for (const Lit member : clique_) mark_[member] = stamp_;
    for (const Lit member : clique_) {
      for (const Implication pair : implied_.positionsOf(member)) {
        if (mark_[rivalIn(pair)] == stamp_) covered_[pair] = 1;
      }
    }
  }

  const Cliques kind_;
  const FlatLists<Lit> implied_;
  std::vector<uint8_t> covered_;
  Table<Lit, uint64_t> mark_;
  Table<Lit, uint32_t> newPairs_;      ///< of a candidate with the clique so far
  Table<Lit, uint64_t> higherRivals_;  ///< the signatures of those of a higher rank, which are few
  uint64_t stamp_ = 0;
  int64_t budget_;
  std::vector<Lit> clique_;
  std::vector<Lit> candidates_;
};

}  // namespace

void mergeExclusivePairs(Formula& formula, Cliques kind) {
  CliqueCover cover(formula, kind);
  const FlatLists<Lit> cliques = cover.findCliques();
  if (cliques.empty()) return;
  const std::vector<bool> covered = cover.coveredClauses(formula.clauses);
  formula.clauses.filter([&](uint32_t clause) { return !covered[clause]; });

  for (const Span<Lit> clique : cliques) formula.addAtMost(clique, 1);
}

}  // namespace lp2x::core
