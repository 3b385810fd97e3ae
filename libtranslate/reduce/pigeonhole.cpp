// Each chosen clause is a pigeon. Each of its literals leads to a hole: an at-most-one group with that literal.
// No two clauses reach the same hole by the same literal, so a model gives every pigeon a hole of its own.
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// Only the first few groups of a literal are tried.
constexpr size_t kMostGroups = 4;

class Pigeonholes {
 public:
  explicit Pigeonholes(const Formula& formula)
      : groups_(formula), overlap_(groups_.members.size()), used_(groups_.groupsOf.items().size()) {}

  void tryToAdd(Span<Lit> clause) {
    // Resolution copes with pairs alone, and most clauses have no other groups.
    const auto inWideGroup = [&](Lit lit) { return !groupsOf(lit).empty() && groupsOf(lit)[0] < groups_.firstPair; };
    if (std::none_of(clause.begin(), clause.end(), inWideGroup)) return;
    forEachGroup(clause, [&](uint32_t group) { ++overlap_[group]; });
    entries_.clear();
    for (const Lit lit : clause) {
      const uint32_t* entry = bestEntry(lit);
      if (entry == nullptr) break;
      entries_.push_back(entry);
    }
    forEachGroup(clause, [&](uint32_t group) { overlap_[group] = 0; });
    if (entries_.size() < clause.size()) return;

    for (const uint32_t* entry : entries_) {
      used_[positionOf(entry)] = true;
      links_.push_back({pigeons_, *entry});
    }
    ++pigeons_;
  }

  /// A pigeon with a hole that no other wants is left out of the matching.
  bool overcrowded() const {
    std::vector<uint32_t> demand(groups_.members.size());
    for (const Link link : links_) ++demand[link.to];
    std::vector<bool> content(pigeons_);
    for (const Link link : links_) content[link.from] = content[link.from] || demand[link.to] == 1;

    std::vector<Link> contested;
    std::vector<uint32_t> holeNumbers(demand.size(), kNone);
    uint32_t pigeons = 0;
    uint32_t holes = 0;
    uint32_t previous = kNone;
    for (const Link link : links_) {
      if (content[link.from]) continue;
      if (std::exchange(previous, link.from) != link.from) ++pigeons;
      if (holeNumbers[link.to] == kNone) holeNumbers[link.to] = holes++;
      contested.push_back({pigeons - 1, holeNumbers[link.to]});
    }
    return pigeons > holes || maximumMatching(pigeons, holes, contested) < pigeons;
  }

 private:
  Span<uint32_t> groupsOf(Lit lit) const {
    const Span<uint32_t> groups = groups_.groupsOf[lit];
    return groups.slice(0, std::min(groups.size(), kMostGroups));
  }

  template <class Visitor>
  void forEachGroup(Span<Lit> clause, Visitor visit) const {
    for (const Lit lit : clause) {
      for (const uint32_t group : groupsOf(lit)) visit(group);
    }
  }

  size_t positionOf(const uint32_t* entry) const {
    return static_cast<size_t>(entry - groups_.groupsOf.items().begin());
  }

  /// A group that shares a second literal with the clause tends to be the clause's own, and is no rival's hole.
  const uint32_t* bestEntry(Lit lit) const {
    for (const uint32_t& group : groupsOf(lit)) {
      if (!used_[positionOf(&group)] && overlap_[group] == 1) return &group;
    }
    return nullptr;
  }

  const ExclusiveGroups groups_;
  std::vector<uint32_t> overlap_;
  std::vector<bool> used_;
  std::vector<const uint32_t*> entries_;
  std::vector<Link> links_;
  uint32_t pigeons_ = 0;
};

}  // namespace

bool violatesPigeonholePrinciple(const Formula& formula) {
  if (formula.linears.empty()) return false;
  Pigeonholes pigeonholes(formula);
  // Binary clauses are mostly implications, which would use up the holes that the real demands need.
  for (const bool binary : {false, true}) {
    for (const Span<Lit> clause : formula.clauses) {
      if (clause.size() >= 2 && (clause.size() == 2) == binary) pigeonholes.tryToAdd(clause);
    }
  }
  return pigeonholes.overcrowded();
}

}  // namespace lp2x::core
