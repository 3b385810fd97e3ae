// Say that each literal of a clause implies a member of one at-most-one group, and each a different one. Some literal
// holds, so its member is the one that holds, and the other literals and members are false. Then each literal is
// equivalent to its member in every model, so merging them keeps the models and their number. When an atom's supports
// exclude each other, this makes the one that holds the well-supporting one.
#include "libtranslate/reduce/exclusive_supports.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
SupportMatcher::SupportMatcher(const Formula& formula)
    : groups_(formula), implied_(implications(formula)), takenIn_(implied_.size()) {}

bool SupportMatcher::match(Span<Lit> clause, std::vector<Lit>& members) {
  const auto matchesAt = [&](Lit member) {
    const Span<uint32_t> groups = groups_.groupsOf[member].first(tuning().supportTries);
    return std::any_of(groups.begin(), groups.end(), [&](uint32_t group) {
      return groups_.members[group].size() >= clause.size() && matchInGroup(clause, group, members);
    });
  };
  const Span<Lit> implied = implied_[clause[0]].first(tuning().supportTries);
  return std::any_of(implied.begin(), implied.end(), matchesAt) || matchesAt(clause[0]);
}

bool SupportMatcher::matchInGroup(Span<Lit> clause, uint32_t group, std::vector<Lit>& members) {
  ++attempt_;
  members.clear();
  const auto isFreeMember = [&](Lit lit) {
    return takenIn_[lit] != attempt_ && groups_.groupsOf[lit].first(tuning().supportTries).contains(group);
  };
  for (const Lit lit : clause) {
    const Span<Lit> implied = implied_[lit].first(tuning().supportTries);
    const Lit* member = isFreeMember(lit) ? &lit : std::find_if(implied.begin(), implied.end(), isFreeMember);
    if (member == implied.end()) return false;
    takenIn_[*member] = attempt_;
    members.push_back(*member);
  }
  return true;
}

void findExclusiveSupports(const Formula& formula, Equivalences& found) {
  if (formula.acyclic.arcs.empty()) return;
  Table<Lit, bool> isArc(2 * size_t{formula.atomCount});
  for (const Arc& arc : formula.acyclic.arcs) isArc[arc.lit] = true;

  SupportMatcher matcher(formula);
  std::vector<Lit> rotated;
  std::vector<Lit> members;
  for (const Span<Lit> clause : formula.clauses) {
    // Well-support literals have the highest numbers, so the last literal is the one to start from.
    if (clause.size() < 2 || !isArc[clause[clause.size() - 1]]) continue;
    rotated.assign(std::make_reverse_iterator(clause.end()), std::make_reverse_iterator(clause.begin()));
    if (!matcher.match(rotated, members)) continue;
    for (const uint32_t i : upTo(rotated.size())) found.merge(rotated[i], members[i]);
  }
}

}  // namespace lp2x::core
