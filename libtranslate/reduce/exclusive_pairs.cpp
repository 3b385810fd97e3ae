#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// The search may look at each implication this many times.
constexpr int64_t kEffort = 10;

/// Greedily covers the graph of mutually exclusive literals with cliques.
class CliqueCover {
 public:
  explicit CliqueCover(const Formula& formula)
      : implied_(implications(formula)),
        covered_(implied_.items().size()),
        mark_(implied_.size()),
        budget_(kEffort * static_cast<int64_t>(implied_.items().size())) {}

  FlatLists<Lit> findCliques() {
    FlatLists<Lit> cliques;
    for (const Lit first : upTo<Lit>(implied_.size())) {
      if (implied_[first].size() < 2) continue;
      for (const Lit& notSecond : implied_[first]) {
        if (budget_ < 0) return cliques;
        // Each pair is tried once, from its literal with fewer neighbours.
        if (covered_[positionOf(notSecond)] || rank(~notSecond) < rank(first)) continue;
        grow(first, ~notSecond);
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
      result[position] = covered_[positionOf(implied_[~clause[0]][seen[~clause[0]]++])];
      ++seen[~clause[1]];
    }
    return result;
  }

 private:
  size_t positionOf(const Lit& entry) const { return static_cast<size_t>(&entry - implied_.items().begin()); }
  std::pair<size_t, Lit> rank(Lit lit) const { return {implied_[lit].size(), lit}; }

  /// A pair goes into one clique only, since cliques that overlap can take more room than the pairs did.
  template <class Visitor>
  void forEachRival(Lit lit, Visitor visit) {
    budget_ -= static_cast<int64_t>(implied_[lit].size());
    for (const Lit& implied : implied_[lit]) {
      if (!covered_[positionOf(implied)]) visit(~implied);
    }
  }

  void grow(Lit first, Lit second) {
    clique_.assign(1, first);
    candidates_.clear();
    forEachRival(first, [&](Lit rival) { candidates_.push_back(rival); });
    for (Lit next = second;; next = candidates_.back()) {
      clique_.push_back(next);
      ++stamp_;
      forEachRival(next, [&](Lit rival) { mark_[rival] = stamp_; });
      eraseIf(candidates_, [&](Lit lit) { return mark_[lit] != stamp_; });
      if (candidates_.empty()) return;
    }
  }

  void coverClique() {
    ++stamp_;
    for (const Lit member : clique_) mark_[member] = stamp_;
    for (const Lit member : clique_) {
      for (const Lit& lit : implied_[member]) {
        if (mark_[~lit] == stamp_) covered_[positionOf(lit)] = true;
      }
    }
  }

  const FlatLists<Lit> implied_;
  std::vector<bool> covered_;
  Table<Lit, uint64_t> mark_;
  uint64_t stamp_ = 0;
  int64_t budget_;
  std::vector<Lit> clique_;
  std::vector<Lit> candidates_;
};

}  // namespace

void mergeExclusivePairs(Formula& formula) {
  CliqueCover cover(formula);
  const FlatLists<Lit> cliques = cover.findCliques();
  if (cliques.empty()) return;
  const std::vector<bool> covered = cover.coveredClauses(formula.clauses);
  formula.clauses.filter([&](uint32_t clause) { return !covered[clause]; });

  for (const Span<Lit> clique : cliques) formula.addAtMost(clique, 1);
}

}  // namespace lp2x::core
