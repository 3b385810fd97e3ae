// If several members of an at-most-one group each imply a literal, their sum is at most that literal: the sum is 0 or
// 1, and 1 only if one of them holds. That row is a consequence, so adding it keeps the models and their number.
//
// A literal is the union of some members if it holds exactly when one of them does. A clause "literal implies one of
// these unions" is replaced by "literal implies one of their members", which is the same. A binary clause "union
// implies literal" is dropped if all members of the union are in the literal's row: with the clause that makes it a
// union, which stays, the row implies it. A cost on a union moves to its members, of which exactly one holds when it
// does.
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {
namespace {

class Lifter {
 public:
  explicit Lifter(Formula& formula)
      : formula_(formula),
        implied_(implications(formula)),
        clausesOf_(formula.clausesByLit()),
        redundant_(formula.clauses.size()),
        positionOf_(implied_.size(), kNone),
        seen_(implied_.size()),
        unionOf_(implied_.size(), kNone),
        budget_(tuning().liftingEffort + tuning().liftingEffortEach * static_cast<int64_t>(implied_.items().size())) {}

  void lift(Span<Lit> group) {
    const uint32_t firstUnion = unions_.size();
    for (const Lit member : group) declareUnion(member, {member});
    const FlatLists<Lit> causes = findCauses(group);

    // A union is made of smaller ones.
    std::vector<std::pair<size_t, uint32_t>> order;
    for (const uint32_t position : upTo(causes.size())) {
      if (causes[position].size() > 1) order.emplace_back(causes[position].size(), position);
    }
    std::sort(order.begin(), order.end());
    for (const auto& [size, position] : order) {
      const Lit lit = consequences_[position];
      const Span<Lit> members = causes[position];
      addSumAtMost(members, lit);
      if (!std::binary_search(group.begin(), group.end(), lit)) flattenDefinition(lit, members, firstUnion);
      dropImpliedPairs(lit, members, firstUnion);
    }
  }

  void finish() {
    formula_.clauses.filter([&](uint32_t clause) { return clause >= redundant_.size() || !redundant_[clause]; });
    for (Objective& objective : formula_.observed.objectives) {
      for (const WeightedLit term : std::exchange(objective.terms, {})) {
        const uint32_t id = unionOf_[term.lit];
        for (const Lit member : id == kNone ? Span<Lit>(&term.lit, 1) : unions_[id]) {
          objective.terms.push_back({member, term.weight});
        }
      }
    }
  }

 private:
  /// Lists the literals that members imply in `consequences_`, and returns those members, ascending, for each.
  FlatLists<Lit> findCauses(Span<Lit> group) {
    for (const Lit lit : std::exchange(consequences_, {})) positionOf_[lit] = kNone;
    std::vector<std::pair<uint32_t, Lit>> found;
    for (const Lit member : group) {
      forEachConsequence(member, [&](Lit lit) {
        if (positionOf_[lit] == kNone) {
          positionOf_[lit] = static_cast<uint32_t>(consequences_.size());
          consequences_.push_back(lit);
        }
        found.emplace_back(positionOf_[lit], member);
      });
    }
    return FlatLists<Lit>::grouped(consequences_.size(), [&](auto emit) {
      for (const auto& [position, member] : found) emit(position, member);
    });
  }

  template <class Visitor>
  void forEachConsequence(Lit member, Visitor visit) {
    seen_[member] = ++stamp_;
    std::vector<Lit> queue{member};
    for (size_t next = 0; next < queue.size() && budget_ > 0; ++next) {
      for (const Lit lit : implied_[queue[next]]) {
        --budget_;
        if (std::exchange(seen_[lit], stamp_) == stamp_) continue;
        queue.push_back(lit);
        visit(lit);
      }
    }
  }

  /// A union holds if and only if one of some members does, and so equals their sum.
  void declareUnion(Lit lit, Span<Lit> members) {
    unionOf_[lit] = unions_.size();
    unions_.add(members);
  }

  bool isUnionWithin(Lit lit, Span<Lit> members, uint32_t firstUnion) {
    if (unionOf_[lit] == kNone || unionOf_[lit] < firstUnion) return false;
    const Span<Lit> own = unions_[unionOf_[lit]];
    budget_ -= static_cast<int64_t>(own.size() / tuning().liftingLookups);
    const auto isAmong = [&](Lit member) { return std::binary_search(members.begin(), members.end(), member); };
    return budget_ >= 0 && std::all_of(own.begin(), own.end(), isAmong);
  }

  void addSumAtMost(Span<Lit> members, Lit lit) {
    std::vector<Lit> exclusive(members.begin(), members.end());
    exclusive.push_back(~lit);
    formula_.addAtMost(exclusive, 1);
  }

  /// If `lit` implies one of some unions that together are just its causes, it is their union.
  void flattenDefinition(Lit lit, Span<Lit> members, uint32_t firstUnion) {
    std::vector<Lit> covered;
    for (const uint32_t position : clausesOf_[~lit]) {
      const Span<Lit> clause = formula_.clauses[position];
      const auto fits = [&](Lit part) { return part == ~lit || isUnionWithin(part, members, firstUnion); };
      if (--budget_ < 0) return;
      if (redundant_[position] || !std::all_of(clause.begin(), clause.end(), fits)) continue;
      covered.clear();
      for (const Lit part : clause) {
        if (part != ~lit) covered.insert(covered.end(), unions_[unionOf_[part]].begin(), unions_[unionOf_[part]].end());
      }
      sortUnique(covered);
      if (!(members == covered)) continue;
      redundant_[position] = true;
      declareUnion(lit, members);
      covered.push_back(~lit);
      return formula_.addClause(covered);
    }
  }

  void dropImpliedPairs(Lit lit, Span<Lit> members, uint32_t firstUnion) {
    for (const uint32_t position : clausesOf_[lit]) {
      const Span<Lit> clause = formula_.clauses[position];
      if (--budget_ < 0) return;
      if (clause.size() == 2 && isUnionWithin(~clause[clause[0] == lit ? 1 : 0], members, firstUnion)) {
        redundant_[position] = true;
      }
    }
  }

  Formula& formula_;
  const FlatLists<Lit> implied_;
  const FlatLists<uint32_t> clausesOf_;
  std::vector<bool> redundant_;
  std::vector<Lit> consequences_;
  Table<Lit, uint32_t> positionOf_;
  Table<Lit, uint32_t> seen_;
  uint32_t stamp_ = 0;
  Table<Lit, uint32_t> unionOf_;
  FlatLists<Lit> unions_;
  int64_t budget_;
};

}  // namespace

void liftImplications(Formula& formula) {
  if (formula.linears.empty()) return;
  const ExclusiveGroups groups(formula);
  Lifter lifter(formula);
  for (const uint32_t group : upTo(groups.firstPair)) lifter.lift(groups.members[group]);
  lifter.finish();
}

}  // namespace lp2x::core
