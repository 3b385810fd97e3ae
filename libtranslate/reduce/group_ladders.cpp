// If at most one of some terms holds, they add up to the weight of the heaviest true one. So they can give way to a
// ladder, whose rungs say "a member of at least this weight holds" and weigh the steps between the weights. The most
// that the sum can reach then falls from all weights to one, and if a member must hold, the lowest rung is a constant.
// If it is the negations of the terms that exclude each other, the same goes for the weight that the sum lacks.
//
// Each rung is defined in full, so the models and their number are kept. The constraints that make the groups stay.
#include "libtranslate/reduce/group_ladders.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

namespace {

ExclusiveGroups groupsWithPairsAmong(const Formula& formula, Span<WeightedLit> paired) {
  Table<Atom, bool> isPaired(formula.atomCount);
  for (const WeightedLit term : paired) isPaired[term.lit.atom()] = true;
  return ExclusiveGroups(formula, &isPaired);
}

}  // namespace

GroupLadders::GroupLadders(Formula& formula, Span<WeightedLit> paired)
    : formula_(formula),
      groups_(groupsWithPairsAmong(formula, paired)),
      weights_(2 * size_t{formula.atomCount}),
      counts_(2 * size_t{groups_.members.size()}) {
  const auto isInAGroup = [&](Lit lit) {
    return !groups_.groupsOf[lit].empty() && groups_.groupsOf[lit][0] < groups_.firstPair;
  };
  formula.forEachClause([&](Span<Lit> clause) {
    if (std::all_of(clause.begin(), clause.end(), isInAGroup)) clauses_.intern(clause);
  });
}

bool GroupLadders::alwaysHasOne(uint32_t group) const { return clauses_.find(groups_.members[group]) != kNone; }

/// The largest first.
std::vector<GroupLadders::Overlap> GroupLadders::overlapsWith(Span<WeightedLit> terms) {
  std::vector<size_t> met;
  for (const WeightedLit term : terms) {
    for (const bool isNegated : {false, true}) {
      for (const uint32_t group : groups_.groupsOf[term.lit.flippedIf(isNegated)].first(tuning().ladderGroups)) {
        const size_t key = 2 * size_t{group} + (isNegated ? 1 : 0);
        if (counts_[key]++ == 0) met.push_back(key);
      }
    }
  }
  std::vector<Overlap> overlaps;
  for (const size_t key : met) {
    const uint32_t size = std::exchange(counts_[key], 0);
    if (size > 1) overlaps.push_back({size, static_cast<uint32_t>(key / 2), key % 2 == 1});
  }
  std::stable_sort(overlaps.begin(), overlaps.end(), [](Overlap a, Overlap b) { return a.size > b.size; });
  return overlaps;
}

Weight GroupLadders::rewrite(std::vector<WeightedLit>& terms, bool wantsHigh, bool wantsLow,
                             std::vector<GroupLadder>* made) {
  const std::vector<Overlap> overlaps = overlapsWith(terms);
  for (const auto [lit, weight] : terms) weights_[lit] = weight;
  std::vector<WeightedLit> rewritten;
  std::vector<WeightedLit> members;
  Weight constant = 0;
  // Untouched overlaps go first, or the remains of some would make many short ladders.
  for (const bool onlyUntouched : {true, false}) {
    for (const auto [size, group, isNegated] : overlaps) {
      const Span<Lit> lits = groups_.members[group];
      // Reading a group must not take much longer than reading its part of the sum.
      if (lits.size() > tuning().ladderGroups * size) continue;
      members.clear();
      for (const Lit lit : lits) {
        if (const Weight weight = weights_[lit.flippedIf(isNegated)]; weight > 0) members.push_back({lit, weight});
      }
      if (members.size() < (onlyUntouched ? size : 2)) continue;
      const bool hasOne = members.size() == lits.size() && alwaysHasOne(group);
      if (!hasOne && !(isNegated ? wantsLow : wantsHigh)) continue;
      for (const WeightedLit member : members) weights_[member.lit.flippedIf(isNegated)] = 0;
      GroupLadder ladder = addLadder(members, hasOne, isNegated);
      for (const GroupLadder::Rung& rung : ladder.rungs)
        rewritten.push_back({rung.lit, isNegated ? -rung.step : rung.step});
      constant += isNegated ? totalWeight(members) : 0;
      if (made != nullptr) made->push_back(std::move(ladder));
    }
  }
  for (const WeightedLit term : terms) {
    if (std::exchange(weights_[term.lit], 0) > 0) rewritten.push_back(term);
  }
  terms = std::move(rewritten);
  return constant + normalizeSum(terms);
}

GroupLadder GroupLadders::addLadder(std::vector<WeightedLit> members, bool hasOne, bool isNegated) {
  GroupLadder ladder{{}, isNegated};
  std::stable_sort(members.begin(), members.end(), [](WeightedLit a, WeightedLit b) { return a.weight > b.weight; });
  std::vector<Lit> reaching;
  for (const uint32_t i : upTo(members.size())) {
    reaching.push_back(ladder.members.emplace_back(members[i].lit));
    const Weight below = i + 1 < members.size() ? members[i + 1].weight : 0;
    if (below == members[i].weight) continue;
    const bool isCertain = below == 0 && hasOne;
    if (isCertain && reaching.size() < members.size()) formula_.addClause(reaching);
    const Lit rung = isCertain ? kTrue : anyOf(reaching);
    ladder.rungs.push_back({rung, i + 1, members[i].weight - below});
    reaching.assign(1, rung);
  }
  return ladder;
}

Lit GroupLadders::anyOf(std::vector<Lit> lits) {
  if (lits.size() == 1) return lits[0];
  std::sort(lits.begin(), lits.end());
  const auto [id, isNew] = gates_.intern(lits);
  if (isNew) {
    const Lit gate = gateLits_.emplace_back(formula_.addVariable());
    for (const Lit lit : lits) formula_.addClause({~lit, gate});
    lits.push_back(~gate);
    formula_.addClause(lits);
  }
  return gateLits_[id];
}

void useGroupsInSums(Formula& formula) {
  const auto makesGroup = [&](const Linear& linear) { return isGroup(formula, linear); };
  if (std::all_of(formula.linears.begin(), formula.linears.end(), makesGroup) ||
      std::none_of(formula.linears.begin(), formula.linears.end(), makesGroup)) {
    return;
  }
  GroupLadders ladders(formula, {});
  const FlatLists<Linear> bySum = formula.linearsBySum();
  formula.linears.clear();
  std::vector<WeightedLit> terms;
  for (const uint32_t id : upTo(bySum.size())) {
    const Span<Linear> linears = bySum[id];
    if (std::any_of(linears.begin(), linears.end(), makesGroup) || linears.empty()) {
      formula.linears.insert(formula.linears.end(), linears.begin(), linears.end());
      continue;
    }
    const auto has = [&](Relation relation) {
      return std::any_of(linears.begin(), linears.end(),
                         [&](const Linear& linear) { return linear.relation == relation; });
    };
    terms.assign(formula.sums[id].begin(), formula.sums[id].end());
    const Weight constant = ladders.rewrite(terms, has(Relation::AtLeast), has(Relation::AtMost));
    const Sum sum = formula.addSum(terms);
    for (const Linear& linear : linears)
      formula.addLinear(linear.condition, sum, linear.relation, linear.bound - constant);
  }
}

}  // namespace lp2x::core
