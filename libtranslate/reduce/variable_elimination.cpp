// Bounded variable elimination (Een and Biere). A variable that nobody observes, and that only clauses mention, is
// replaced by all resolvents on it where those take no more room. The resolvents hold exactly if some value of the
// variable satisfies its clauses, so the other variables keep their models. As rows, the resolvents also imply all
// that the old rows said about the others, so the relaxation of a MILP gets no weaker. It can lower the number of
// models.
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// One round. It leaves alone the variables whose clauses it has changed, since their lists are out of date.
class VariableEliminator {
 public:
  explicit VariableEliminator(Formula& formula)
      : formula_(formula),
        clausesOf_(formula.clausesByLit()),
        isFrozen_(formula.atomCount),
        isGone_(formula.clauses.size()) {
    formula.forEachDemandBeyondClauses([&](Lit lit) { isFrozen_[lit.atom()] = true; });
  }

  bool run() {
    bool changed = false;
    for (const Atom variable : formula_.variables()) {
      if (!isFrozen_[variable]) changed = tryToEliminate(variable) || changed;
    }
    formula_.clauses.filter([&](uint32_t clause) { return clause >= isGone_.size() || !isGone_[clause]; });
    return changed;
  }

 private:
  bool tryToEliminate(Atom variable) {
    const Span<uint32_t> positive = clausesOf_[pos(variable)];
    const Span<uint32_t> negative = clausesOf_[neg(variable)];
    if (positive.size() * negative.size() > tuning().resolventsPerVariable || positive.size() + negative.size() == 0)
      return false;
    size_t literals = 0;
    for (const Span<uint32_t> side : {positive, negative}) {
      for (const uint32_t clause : side) {
        if (formula_.clauses[clause].size() > tuning().longestResolvedClause) return false;
        literals += formula_.clauses[clause].size();
      }
    }
    FlatLists<Lit> resolvents;
    for (const uint32_t first : positive) {
      for (const uint32_t second : negative) {
        if (resolve(formula_.clauses[first], formula_.clauses[second], variable)) resolvents.add(resolvent_);
        if (resolvents.size() > positive.size() + negative.size() || resolvents.items().size() > literals) return false;
      }
    }
    for (const Span<uint32_t> side : {positive, negative}) {
      for (const uint32_t clause : side) {
        isGone_[clause] = true;
        for (const Lit lit : formula_.clauses[clause]) isFrozen_[lit.atom()] = true;
      }
    }
    for (const Span<Lit> clause : resolvents) formula_.addClause(clause);
    return true;
  }

  /// False for a tautology.
  bool resolve(Span<Lit> first, Span<Lit> second, Atom pivot) {
    resolvent_.clear();
    std::set_union(first.begin(), first.end(), second.begin(), second.end(), std::back_inserter(resolvent_));
    eraseIf(resolvent_, [&](Lit lit) { return lit.atom() == pivot; });
    const auto complementary = [](Lit a, Lit b) { return a == ~b; };
    return std::adjacent_find(resolvent_.begin(), resolvent_.end(), complementary) == resolvent_.end();
  }

  Formula& formula_;
  const FlatLists<uint32_t> clausesOf_;
  Table<Atom, bool> isFrozen_;
  std::vector<bool> isGone_;
  std::vector<Lit> resolvent_;
};

}  // namespace

bool eliminateVariables(Formula& formula) {
  int rounds = 0;
  for (size_t effort = formula.clauses.items().size();
       effort <= tuning().resolutionEffort && rounds < tuning().resolutionRounds; ++rounds) {
    if (!VariableEliminator(formula).run()) break;
    effort += formula.clauses.items().size();
  }
  return rounds > 0;
}

}  // namespace lp2x::core
