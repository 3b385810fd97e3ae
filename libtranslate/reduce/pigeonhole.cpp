// Each chosen clause is a pigeon. Each of its literals leads to a hole: an at-most-one group with that literal. No two
// clauses reach the same hole by the same literal, so a model gives every pigeon a hole of its own.
//
// Without such a matching there is no model (Hall's theorem), and where the holes are just as many, each has a true
// member. Only these consequences are added, so the models and their number stay. Resolution, and so any SAT solver,
// takes exponential time to see either.
#include <map>

#include "libtranslate/base/tuning.h"
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

struct Contest {
  uint32_t pigeons = 0;
  uint32_t holes = 0;
  std::vector<Link> links;
  std::vector<Lit> lits;  ///< for each link
};

/// A literal in one of its groups, as a position among `ExclusiveGroups::groupsOf`.
using Membership = uint32_t;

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
      const std::optional<Membership> entry = bestEntry(lit);
      if (!entry) break;
      entries_.push_back(*entry);
    }
    forEachGroup(clause, [&](uint32_t group) { overlap_[group] = 0; });
    if (entries_.size() < clause.size()) return;

    for (const Membership entry : entries_) {
      used_[entry] = true;
      links_.push_back({pigeons_, groupOf(entry)});
    }
    lits_.insert(lits_.end(), clause.begin(), clause.end());
    ++pigeons_;
  }

  /// The links of the pigeons that have no hole to themselves, with both sides numbered anew.
  Contest contest() const {
    std::vector<uint32_t> demand(groups_.members.size());
    for (const Link link : links_) ++demand[link.to];
    std::vector<bool> content(pigeons_);
    for (const Link link : links_) content[link.from] = content[link.from] || demand[link.to] == 1;

    Contest contest;
    std::vector<uint32_t> holeNumbers(demand.size(), kNone);
    uint32_t previous = kNone;
    for (const uint32_t i : upTo(links_.size())) {
      const auto [pigeon, hole] = links_[i];
      if (content[pigeon]) continue;
      if (std::exchange(previous, pigeon) != pigeon) ++contest.pigeons;
      if (holeNumbers[hole] == kNone) holeNumbers[hole] = contest.holes++;
      contest.links.push_back({contest.pigeons - 1, holeNumbers[hole]});
      contest.lits.push_back(lits_[i]);
    }
    return contest;
  }

 private:
  Span<uint32_t> groupsOf(Lit lit) const { return groups_.groupsOf[lit].first(tuning().pigeonholeGroups); }

  template <class Visitor>
  void forEachGroup(Span<Lit> clause, Visitor visit) const {
    for (const Lit lit : clause) {
      for (const uint32_t group : groupsOf(lit)) visit(group);
    }
  }

  uint32_t groupOf(Membership entry) const { return groups_.groupsOf.items()[entry]; }

  /// A group that shares a second literal with the clause tends to be the clause's own, and is no rival's hole.
  std::optional<Membership> bestEntry(Lit lit) const {
    for (const Membership entry : groups_.groupsOf.positionsOf(lit, tuning().pigeonholeGroups)) {
      if (!used_[entry] && overlap_[groupOf(entry)] == 1) return entry;
    }
    return std::nullopt;
  }

  const ExclusiveGroups groups_;
  std::vector<uint32_t> overlap_;
  std::vector<bool> used_;
  std::vector<Membership> entries_;
  std::vector<Link> links_;
  std::vector<Lit> lits_;
  uint32_t pigeons_ = 0;
};

Contest findContest(const Formula& formula) {
  Pigeonholes pigeonholes(formula);
  // Binary clauses are mostly implications, which would use up the holes that the real demands need.
  for (const bool binary : {false, true}) {
    for (const Span<Lit> clause : formula.clauses) {
      if (clause.size() >= 2 && (clause.size() == 2) == binary) pigeonholes.tryToAdd(clause);
    }
  }
  return pigeonholes.contest();
}

/// Tells of these links, of which only those with `entersHole` count for their holes.
template <class Predicate>
void tellOf(const Contest& contest, Span<uint32_t> links, Predicate entersHole, bool isTight,
            const OnPigeonholes& listener) {
  std::map<uint32_t, std::vector<Lit>> byPigeon;
  std::map<uint32_t, std::vector<Lit>> byHole;
  for (const uint32_t i : links) {
    byPigeon[contest.links[i].from].push_back(contest.lits[i]);
    if (entersHole(contest.links[i].to)) byHole[contest.links[i].to].push_back(contest.lits[i]);
  }
  FlatLists<Lit> pigeons;
  FlatLists<Lit> holes;
  for (const auto& [pigeon, lits] : byPigeon) pigeons.add(lits);
  for (const auto& [hole, lits] : byHole) holes.add(lits);
  listener(pigeons, holes, isTight);
}

/// In a connected part with as many holes as pigeons, no hole stays empty.
void fillTightHoles(const Contest& contest, Formula& formula, const OnPigeonholes& listener) {
  std::vector<Link> bothWays;
  for (const auto [pigeon, hole] : contest.links) {
    bothWays.push_back({contest.holes + pigeon, hole});
    bothWays.push_back({hole, contest.holes + pigeon});
  }
  const Components parts = findComponents(contest.holes + contest.pigeons, std::move(bothWays));
  std::vector<uint32_t> holesOfPart(parts.sizes.size());
  for (const uint32_t hole : upTo(contest.holes)) ++holesOfPart[parts.of[hole]];
  const auto waysIn = FlatLists<Lit>::grouped(contest.holes, [&](auto emit) {
    for (const uint32_t i : upTo(contest.links.size())) emit(contest.links[i].to, contest.lits[i]);
  });
  const auto isTight = [&](uint32_t part) { return 2 * holesOfPart[part] == parts.sizes[part]; };
  for (const uint32_t hole : upTo(contest.holes)) {
    if (isTight(parts.of[hole])) formula.addClause(waysIn[hole]);
  }
  if (!listener) return;
  const auto linksOf = FlatLists<uint32_t>::grouped(parts.sizes.size(), [&](auto emit) {
    for (const uint32_t i : upTo(contest.links.size())) emit(parts.of[contest.links[i].to], i);
  });
  for (const uint32_t part : upTo(parts.sizes.size())) {
    if (isTight(part))
      tellOf(
          contest, linksOf[part], [](uint32_t /*hole*/) { return true; }, true, listener);
  }
}

}  // namespace

void applyPigeonholePrinciple(Formula& formula, const OnPigeonholes& onPigeonholes) {
  if (formula.linears.empty()) return;
  const Contest contest = findContest(formula);
  std::vector<bool> isCrowded;
  if (maximumMatching(contest.pigeons, contest.holes, contest.links, &isCrowded) == contest.pigeons)
    return fillTightHoles(contest, formula, onPigeonholes);
  formula.addClause({});
  if (!onPigeonholes) return;
  std::vector<uint32_t> links;
  for (const uint32_t i : upTo(contest.links.size())) {
    if (isCrowded[contest.links[i].from]) links.push_back(i);
  }
  tellOf(
      contest, links, [&](uint32_t hole) -> bool { return isCrowded[contest.pigeons + hole]; }, false, onPigeonholes);
}

}  // namespace lp2x::core
