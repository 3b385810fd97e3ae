#include "libtranslate/solve/optimize/neighbourhood_search.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

/// The short packed clauses are left out, since they are indexed by their literals already.
FlatLists<Atom> variablesOfConstraints(const Formula& formula) {
  FlatLists<Atom> constraints;
  const auto addClauses = [&](const FlatLists<Lit>& clauses) {
    for (const Span<Lit> clause : clauses) {
      for (const Lit lit : clause) constraints.push(lit.atom());
      constraints.close();
    }
  };
  if (formula.packed) addClauses(formula.packed->others());
  addClauses(formula.clauses);
  for (const Linear& linear : formula.linears) {
    for (const WeightedLit term : formula.sums[linear.sum]) constraints.push(term.lit.atom());
    if (!linear.condition.constant()) constraints.push(linear.condition.atom());
    constraints.close();
  }
  return constraints;
}

}  // namespace

NeighbourhoodSearch::NeighbourhoodSearch(Minimization& task)
    : task_(task),
      choices_(task.choices),
      isChoice_(task.solver.formula()->atomCount),
      constraints_(variablesOfConstraints(*task.solver.formula())),
      isNoWorse_(task.solver.formula().addVariable()),
      limit_(task.solver.addLimit({task.ladders().counters, isNoWorse_, task.upperBound() + 1, true})),
      random_(task.solver.options().seed) {
  for (const Lit lit : choices_) isChoice_[lit.atom()] = true;
  constraintsOf_ = FlatLists<uint32_t>::grouped(isChoice_.size(), [&](auto emit) {
    for (const uint32_t constraint : upTo(constraints_.size())) {
      for (const Atom atom : constraints_[constraint]) emit(atom, constraint);
    }
  });
  for (const Kind::Shape shape : {Kind::Connected, Kind::Scattered, Kind::Consecutive}) {
    for (const bool keepsFalseChoices : {false, true}) kinds_.push_back({shape, keepsFalseChoices});
  }
}

bool NeighbourhoodSearch::takeTurn(double visits) {
  const Weight costBefore = task_.incumbent.cost();
  task_.startTurn(visits * shareOfTurns_);
  const auto yield = [](const Kind& a, const Kind& b) { return a.gains * b.visits < b.gains * a.visits; };
  while (!choices_.empty() && search(*std::max_element(kinds_.begin(), kinds_.end(), yield))) continue;
  const double most = tuning().largestStrategyShare;
  shareOfTurns_ = std::clamp(shareOfTurns_ * (task_.incumbent.cost() < costBefore ? 2 : 0.5), 1 / most, most);
  return false;
}

std::optional<Lit> NeighbourhoodSearch::drawCostlyLit() {
  std::vector<Lit> costly;
  for (const WeightedLit term : task_.incumbent.objective().terms) {
    if (current_.holds(term.lit)) costly.push_back(term.lit);
  }
  return costly.empty() ? std::nullopt : std::optional(costly[draw(costly.size())]);
}

/// Spreads from the literal through random constraints, until it has met so many choices.
void NeighbourhoodSearch::markConnected(Lit start, size_t count) {
  std::vector<Atom> reached{start.atom()};
  isFree_[start.atom()] = true;
  const auto reach = [&](Atom atom) {
    if (isFree_[atom] || count == 0) return;
    isFree_[atom] = true;
    reached.push_back(atom);
    count -= isChoice_[atom] ? 1 : 0;
  };
  const PackedClauses* packed = task_.solver.formula()->packed.get();
  for (size_t next = 0; next < reached.size() && count > 0; ++next) {
    std::swap(reached[next], reached[next + draw(std::min(reached.size() - next, 4 * next + 1))]);
    const Atom from = reached[next];
    for (const Lit lit : {pos(from), neg(from)}) {
      if (packed == nullptr || !packed->knows(lit)) break;
      for (const Lit other : packed->binariesWith(lit)) reach(other.atom());
      for (const auto [first, second] : packed->ternariesWith(lit)) {
        reach(first.atom());
        reach(second.atom());
      }
    }
    for (const uint32_t constraint : constraintsOf_[from]) {
      const Span<Atom> atoms = constraints_[constraint];
      const size_t offset = atoms.size() > tuning().neighboursPerConstraint ? draw(atoms.size()) : 0;
      for (const uint32_t i : upTo(std::min(atoms.size(), tuning().neighboursPerConstraint)))
        reach(atoms[(offset + i) % atoms.size()]);
    }
  }
}

std::vector<Lit> NeighbourhoodSearch::keptChoices(const Kind& kind, Lit costly) {
  const auto count = static_cast<size_t>(kind.share * static_cast<double>(choices_.size())) + 1;
  isFree_ = Table<Atom, bool>(isChoice_.size());
  if (kind.shape == Kind::Connected) markConnected(costly, count);
  const size_t first = draw(choices_.size());
  const Span<Lit> given = task_.incumbent.scope().assumptions();
  std::vector<Lit> kept(given.begin(), given.end());
  for (const uint32_t i : upTo(choices_.size())) {
    const Lit choice = choices_[(first + i) % choices_.size()];
    if (!kind.keepsFalseChoices && !current_.holds(choice)) continue;
    const bool isFree = kind.shape == Kind::Connected   ? isFree_[choice.atom()]
                        : kind.shape == Kind::Scattered ? draw(choices_.size()) < count
                                                        : i < count;
    if (!isFree) kept.push_back(choice.flippedIf(!current_.holds(choice)));
  }
  return kept;
}

/// Without one, the same model would come back. It is the costly literal if that can go, or else a true choice.
std::optional<Lit> NeighbourhoodSearch::drawChange(Span<Lit> assumptions, Lit costly) {
  SteerableCdcl& cdcl = task_.solver.native();
  if (!cdcl.admits(assumptions)) return std::nullopt;
  if (cdcl.isOpen(costly) && draw(2) == 0) return ~costly;
  std::vector<Lit> open;
  for (const Lit choice : choices_) {
    if (current_.holds(choice) && cdcl.isOpen(choice)) open.push_back(~choice);
  }
  return open.empty() ? std::nullopt : std::optional(open[draw(open.size())]);
}

void NeighbourhoodSearch::moveSideways(std::vector<Lit> kept, Lit costly, Budget budget) {
  task_.solver.tighten(limit_, task_.upperBound() + 1);
  kept.push_back(isNoWorse_);
  const std::optional<Lit> change = drawChange(kept, costly);
  if (!change) return;
  kept.push_back(*change);
  if (task_.solver.solveNatively(kept, budget) == Verdict::Satisfiable && !task_.takeModel())
    current_ = task_.solver.model();
}

/// False when the turn is over. A neighbourhood grows if it is exhausted, and shrinks if it is too hard.
bool NeighbourhoodSearch::search(Kind& kind) {
  if (!task_.budget()) return false;
  if (task_.incumbent.cost() < currentCost_) {
    current_ = *task_.incumbent.model();
    currentCost_ = task_.incumbent.cost();
  }
  const std::optional<Lit> costly = drawCostlyLit();
  if (!costly) return false;
  SatSolver& solver = task_.solver;
  const uint64_t before = solver.visits();
  const uint64_t conflicts = tuning().neighbourhoodConflicts + fruitless_ / tuning().neighbourhoodPatience;
  std::vector<Lit> assumptions = keptChoices(kind, *costly);
  assumptions.push_back(task_.isBetter);
  const Verdict verdict = solver.solveNatively(assumptions, {Budget::kEndless, conflicts});
  const bool gained = verdict == Verdict::Satisfiable && task_.takeModel();
  assumptions.pop_back();
  if (!gained) moveSideways(std::move(assumptions), *costly, {Budget::kEndless, conflicts / 2});

  if (verdict == Verdict::Unsatisfiable) kind.share = std::min(kind.share * tuning().neighbourhoodGrowth, 1.0);
  if (verdict == Verdict::Unknown) kind.share *= tuning().neighbourhoodShrinkage;
  kind.gains += gained ? 1 : 0;
  kind.visits += static_cast<double>(solver.visits() - before);
  fruitless_ = gained ? 0 : fruitless_ + 1;
  return true;
}

}  // namespace lp2x::core
